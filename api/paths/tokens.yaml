objectCallers:
  get:
    operationId: listObjectCallers
    tags: [devices]
    summary: The devices that have used show-object-service, for sync-service
    responses: { "200": { $ref: "#/Callers" }, default: { $ref: "../openapi.yaml#/components/responses/Problem" } }
boardCallers:
  get:
    operationId: listBoardCallers
    tags: [devices]
    summary: The devices that have used board-service, for sync-service
    responses: { "200": { $ref: "#/Callers" }, default: { $ref: "../openapi.yaml#/components/responses/Problem" } }
triggerCallers:
  get:
    operationId: listTriggerCallers
    tags: [devices]
    summary: The devices that have used trigger-service, for sync-service
    responses: { "200": { $ref: "#/Callers" }, default: { $ref: "../openapi.yaml#/components/responses/Problem" } }
admin:
  get:
    operationId: getAdmin
    tags: [devices]
    summary: Whom the admin's token speaks for
    responses:
      "200":
        description: The admin, whose id changes each time the token is replaced.
        content:
          application/json:
            schema: { $ref: "../openapi.yaml#/components/schemas/Session" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
  post:
    operationId: replaceAdmin
    tags: [devices]
    summary: Revoke the admin and make a successor
    description: >-
      For the `replace-admin-token` command, which signs its request with the installation's key. Every device is
      refused, the admin too, so that a stolen token cannot lock the owner out.
    responses:
      "200":
        description: The new admin. The command signs its token.
        headers: { Showboard-In-Force: { $ref: "../openapi.yaml#/components/headers/InForce" } }
        content:
          application/json:
            schema:
              allOf:
                - { $ref: "../openapi.yaml#/components/schemas/Session" }
                - type: object
                  properties:
                    inForce: { $ref: "../openapi.yaml#/components/schemas/NotInForce" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
Callers:
  description: Each device that is not revoked, and when it last called, to within a minute.
  content:
    application/json:
      schema:
        type: array
        items:
          type: object
          required: [device, lastSeen]
          properties:
            device: { $ref: "../openapi.yaml#/components/schemas/Session" }
            lastSeen: { type: string, format: date-time }
