importObjects:
  post:
    tags: [files]
    operationId: importObjects
    summary: Add and update objects from CSV, TSV, .xlsx or a Hog cue list export
    description: Rows match on type, number and cue. If any row is wrong, nothing is imported. Needs the editor role.
    parameters:
      - { $ref: "../openapi.yaml#/components/parameters/ShowId" }
      - { name: dryRun, in: query, description: Only tell what would change., schema: { type: boolean } }
      - { name: cues, in: query, description: Also make an object of each cue in Hog XML., schema: { type: boolean } }
    requestBody:
      required: true
      description: The file's bytes, up to 20 MB, under any content type.
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
    responses:
      "200":
        description: What was, or would be, changed.
        headers: { Showboard-In-Force: { $ref: "../openapi.yaml#/components/headers/InForce" } }
        content:
          application/json:
            schema:
              type: object
              required: [created, updated, unchanged]
              properties:
                created: { type: integer }
                updated: { type: integer }
                unchanged: { type: integer }
                inForce: { $ref: "../openapi.yaml#/components/schemas/NotInForce" }
                preview:
                  description: In a dry run, up to 100 changes, updates first.
                  type: array
                  items:
                    type: object
                    required: [change, object]
                    properties:
                      change: { type: string, enum: [created, updated] }
                      object: { $ref: "../openapi.yaml#/components/schemas/ShowObject" }
                notes:
                  description: In a dry run, what was ignored or assumed.
                  type: array
                  items: { type: string }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

exportObjects:
  get:
    tags: [files]
    operationId: exportObjects
    summary: Get a show's objects as CSV that imports back unchanged
    parameters:
      - { $ref: "../openapi.yaml#/components/parameters/ShowId" }
    responses:
      "200":
        description: UTF-8 with a byte-order mark.
        content:
          text/csv:
            schema: { type: string }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

objectBatch:
  post:
    tags: [files]
    operationId: addObjectsToDraft
    summary: Add up to 1,000 objects to a hidden show, all or none
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [showId, objects]
            properties:
              showId: { $ref: "../openapi.yaml#/components/schemas/Id" }
              objects:
                description: Each with its type and number. A batch's members must have been added by an earlier call.
                type: array
                maxItems: 1000
                items: { $ref: "../openapi.yaml#/components/schemas/ObjectPatch" }
    responses:
      "201":
        description: The new ids, in the order of the request.
        content:
          application/json:
            schema:
              type: object
              required: [ids]
              properties:
                ids: { type: array, items: { $ref: "../openapi.yaml#/components/schemas/Id" } }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

importShow:
  post:
    tags: [files]
    operationId: importShow
    summary: Make a new show from a show file of up to 100 MB
    description: Its consoles arrive disabled. A file that is refused leaves nothing behind.
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "#/ShowFile" }
    responses:
      "201": { $ref: "#/ShowMade" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

exportShow:
  get:
    tags: [files]
    operationId: exportShow
    summary: Get a whole show as one file
    parameters:
      - { name: showId, in: path, required: true, schema: { $ref: "../openapi.yaml#/components/schemas/Id" } }
    responses:
      "200":
        description: Equal shows give equal files.
        content:
          application/json:
            schema: { $ref: "#/ShowFile" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

duplicateShow:
  post:
    tags: [files]
    operationId: duplicateShow
    summary: Copy a show, with its consoles disabled
    parameters:
      - { name: showId, in: path, required: true, schema: { $ref: "../openapi.yaml#/components/schemas/Id" } }
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              name: { $ref: "../openapi.yaml#/components/schemas/Name" }
    responses:
      "201": { $ref: "#/ShowMade" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

drafts:
  post:
    tags: [files]
    operationId: holdDraftShow
    summary: Make a hidden show, or with an id, renew its lease
    description: A hidden show is deleted two minutes after its lease was last renewed.
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              id: { $ref: "../openapi.yaml#/components/schemas/Id" }
    responses:
      "200":
        description: The hidden show.
        content:
          application/json:
            schema: { $ref: "../openapi.yaml#/components/schemas/Show" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

reveal:
  post:
    tags: [files]
    operationId: revealShow
    summary: Name a hidden show and put it in the list
    parameters:
      - { $ref: "../openapi.yaml#/components/parameters/Id" }
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name]
            properties:
              name: { $ref: "../openapi.yaml#/components/schemas/Name" }
    responses:
      "200":
        description: The show.
        headers: { Showboard-In-Force: { $ref: "../openapi.yaml#/components/headers/InForce" } }
        content:
          application/json:
            schema: { $ref: "../openapi.yaml#/components/schemas/Show" }
      default: { $ref: "../openapi.yaml#/components/responses/Problem" }

ShowMade:
  description: The new show.
  headers: { Showboard-In-Force: { $ref: "../openapi.yaml#/components/headers/InForce" } }
  content:
    application/json:
      schema:
        type: object
        required: [showId]
        properties:
          showId: { $ref: "../openapi.yaml#/components/schemas/Id" }
          inForce: { $ref: "../openapi.yaml#/components/schemas/NotInForce" }

ShowFile:
  type: object
  description: Ids are any text, and mean something only inside the file.
  required: [format, version, show, consoles, objects, boards]
  properties:
    format: { type: string, enum: [showboard-show] }
    version: { type: integer, minimum: 1 }
    show:
      type: object
      required: [name]
      properties:
        name: { $ref: "../openapi.yaml#/components/schemas/Name" }
    consoles:
      description: As the API gives them, without `showId` and `enabled`.
      type: array
      items: { type: object, required: [id, name], properties: { id: { type: string }, name: { $ref: "../openapi.yaml#/components/schemas/Name" } } }
    objects:
      description: As the API gives them, without `showId`, `version` and empty fields.
      type: array
      items:
        type: object
        required: [id, type, number]
        properties: { id: { type: string }, type: { $ref: "../openapi.yaml#/components/schemas/ObjectType" }, number: { type: string } }
    boards:
      description: As the API gives them, without ids of their own, `showId` and `version`.
      type: array
      items:
        type: object
        required: [name, items]
        properties:
          name: { $ref: "../openapi.yaml#/components/schemas/Name" }
          items:
            type: array
            items: { type: object, required: [objectId], properties: { objectId: { type: string } } }
