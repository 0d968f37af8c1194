{{ include "showboard.service" (dict "root" . "name" "trigger-service" "port" 8083 "database" "triggers") }}
