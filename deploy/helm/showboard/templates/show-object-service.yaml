{{ include "showboard.service" (dict "root" . "name" "show-object-service" "port" 8081 "database" "show-objects") }}
