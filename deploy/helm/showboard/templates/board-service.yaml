{{ include "showboard.service" (dict "root" . "name" "board-service" "port" 8082 "database" "boards") }}
