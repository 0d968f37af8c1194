{{ include "showboard.service" (dict "root" . "name" "sync-service" "port" 8084 "database" "sync") }}
