status:
  get:
    operationId: getSystem
    tags: [system]
    summary: Say what is wrong with the installation
    responses:
      "200":
        description: The findings, faults first, and whether each part answers.
        content:
          application/json:
            schema:
              type: object
              required: [findings, parts]
              properties:
                findings:
                  type: array
                  items: { $ref: "#/Finding" }
                parts:
                  type: array
                  items:
                    type: object
                    required: [name, up]
                    properties:
                      name: { type: string }
                      up: { type: boolean }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
metrics:
  get:
    operationId: getMetrics
    tags: [system]
    summary: Scrape all four services at once
    responses:
      "200":
        description: Prometheus's text format.
        content:
          text/plain:
            schema: { type: string }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
objectVitals:
  get:
    operationId: getObjectVitals
    tags: [system]
    summary: Read show-object-service's own metrics and findings
    responses:
      "200": { $ref: "#/VitalsAnswer" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
boardVitals:
  get:
    operationId: getBoardVitals
    tags: [system]
    summary: Read board-service's own metrics and findings
    responses:
      "200": { $ref: "#/VitalsAnswer" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
triggerVitals:
  get:
    operationId: getTriggerVitals
    tags: [system]
    summary: Read trigger-service's own metrics and findings
    responses:
      "200": { $ref: "#/VitalsAnswer" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }
VitalsAnswer:
  description: What sync-service gathers for the two routes under /api/v1/system.
  content:
    application/json:
      schema:
        type: object
        required: [part, metrics, findings]
        properties:
          part: { type: string }
          metrics:
            type: array
            items: { type: object }
          prometheus:
            description: All the service's metrics, with the JVM's, in Prometheus's text format.
            type: [string, "null"]
          findings:
            type: array
            items: { $ref: "#/Finding" }
Finding:
  type: object
  required: [severity, problem, advice]
  properties:
    severity: { type: string, enum: [fault, warning] }
    problem: { type: string }
    advice: { type: string }
