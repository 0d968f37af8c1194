drivers:
  get:
    operationId: listDrivers
    tags: [consoles]
    summary: Say what each kind of console supports, and which settings it has
    responses:
      "200":
        description: The drivers, the default first. They change only with a release.
        content:
          application/json:
            schema: { type: array, items: { $ref: "../openapi.yaml#/components/schemas/Driver" } }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
