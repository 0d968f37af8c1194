openapi: 3.1.0
info:
  title: Showboard
  version: "1"
  summary: Shows, objects, boards, consoles and triggers, behind one front door.
  description: |
    Every error is `application/problem+json` with a stable `code`. A PATCH changes only the fields it names, and
    `null` clears an optional one. WebSocket routes appear as a GET that answers 101; their frames are schemas.

    A request that would pass a limit is refused with 413, 429 or, for an upload, 503, and `detail` names the limit.
    docs/limits.md lists them.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
servers:
  - url: /
security:
  - bearer: []
  - cookie: []
tags:
  - { name: system, description: The health of the installation. }
  - { name: session, description: Signing a browser in and out. }
  - { name: shows, description: Served by show-object-service. }
  - { name: objects, description: Served by show-object-service. }
  - { name: boards, description: Served by board-service. }
  - { name: consoles, description: Served by trigger-service. }
  - { name: triggers, description: Served by trigger-service. }
  - { name: devices, description: Served by sync-service. }
  - { name: files, description: Imports and exports. }
  - { name: webhooks, description: Served by trigger-service. }
  - { name: sync, description: Served by sync-service. }
  - { name: health, description: Served by the front door. }

paths:
  /health:
    get:
      tags: [health]
      operationId: getHealth
      summary: Whether every part is ready
      security: []
      responses:
        "200": { description: Everything is ready. }
        "503": { description: The body names what is not ready. }
  /sign-in:
    get:
      tags: [session]
      operationId: followSignInLink
      summary: The link that the launcher prints, good for 24 hours
      security: []
      parameters:
        - { name: code, in: query, required: true, schema: { type: string } }
      responses:
        "3XX": { description: "Sets the cookie and leads to `/`, or leads to `/#/sign-in?failed`." }
  /api/v1/session:
    get:
      tags: [session]
      operationId: getSession
      summary: Who is signed in
      responses:
        "200":
          description: The device. A request that came with the cookie gets it back with a new life of 400 days.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [session]
      operationId: signIn
      summary: Exchange a bearer token for the cookie
      security:
        - bearer: []
      responses:
        "200":
          description: The device. The cookie is set.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [session]
      operationId: signOut
      summary: Clear the cookie
      responses:
        "204":
          description: Signed out.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/shows:
    get:
      tags: [shows]
      operationId: listShows
      summary: List shows
      responses:
        "200":
          description: The shows.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Show" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [shows]
      operationId: createShow
      summary: Create a show
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewShow" }
      responses:
        "201":
          description: The new show.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Show" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/shows/republish:
    post:
      tags: [shows]
      operationId: republishShows
      summary: Publish every show and object again, for a lost Kafka log or a new consumer
      responses:
        "204":
          description: The events are in the outbox.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/shows/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [shows]
      operationId: getShow
      summary: Read a show
      responses:
        "200":
          description: The show.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Show" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [shows]
      operationId: changeShow
      summary: Change a show
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ShowPatch" }
      responses:
        "200":
          description: The whole show.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Show" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [shows]
      operationId: deleteShow
      summary: Delete a show with its objects, boards and consoles
      responses:
        "204":
          description: Deleted.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/objects:
    get:
      tags: [objects]
      operationId: listObjects
      summary: List objects
      parameters:
        - $ref: "#/components/parameters/ShowId"
        - { name: type, in: query, schema: { $ref: "#/components/schemas/ObjectType" } }
        - { name: q, in: query, description: Text to search for., schema: { type: string } }
      responses:
        "200":
          description: The objects.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ShowObject" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [objects]
      operationId: createObject
      summary: Create an object
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewObject" }
      responses:
        "201":
          description: The new object.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ShowObject" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/objects/range:
    post:
      tags: [objects]
      operationId: createObjectRange
      summary: Create up to 1,000 objects with consecutive numbers, leaving those that exist alone
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [showId, type, from, to]
              properties:
                showId: { type: string, format: uuid }
                type: { $ref: "#/components/schemas/ObjectType" }
                from: { type: integer, minimum: 1, maximum: 99999 }
                to: { type: integer, minimum: 1, maximum: 99999 }
                color: { type: string }
                outlined: { type: boolean }
      responses:
        "200":
          description: How many were made, and how many were there already.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema:
                type: object
                required: [created, existing]
                properties:
                  created: { type: integer }
                  existing: { type: integer }
                  inForce: { $ref: "#/components/schemas/NotInForce" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/objects/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [objects]
      operationId: getObject
      summary: Read an object
      responses:
        "200":
          description: The object.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ShowObject" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [objects]
      operationId: changeObject
      summary: Change an object
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ObjectPatch" }
      responses:
        "200":
          description: The whole object.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ShowObject" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [objects]
      operationId: deleteObject
      summary: Delete an object and its items on every board
      responses:
        "204":
          description: Deleted.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards:
    get:
      tags: [boards]
      operationId: listBoards
      summary: List boards
      parameters:
        - $ref: "#/components/parameters/ShowId"
      responses:
        "200":
          description: The boards.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/BoardSummary" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [boards]
      operationId: createBoard
      summary: Create a board
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewBoard" }
      responses:
        "201":
          description: The new board.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Board" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/republish:
    post:
      tags: [boards]
      operationId: republishBoards
      summary: Publish every board again, for a lost Kafka log or a new consumer
      responses:
        "204":
          description: The events are in the outbox.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [boards]
      operationId: getBoard
      summary: Read a board
      responses:
        "200":
          description: The board.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Board" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [boards]
      operationId: changeBoard
      summary: Change a board
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BoardPatch" }
      responses:
        "200":
          description: The whole board.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Board" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [boards]
      operationId: deleteBoard
      summary: Delete a board
      responses:
        "204":
          description: Deleted.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/{id}/duplicate:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      tags: [boards]
      operationId: duplicateBoard
      summary: Copy a board with its view and its items, which get new ids
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
      responses:
        "201":
          description: The copy.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Board" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/{id}/viewport:
    parameters:
      - $ref: "#/components/parameters/Id"
    put:
      tags: [boards]
      operationId: setViewport
      summary: Remember the last view, without changing the board's version
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Viewport" }
      responses:
        "200":
          description: The view.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Viewport" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/{id}/thumbnail.svg:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [boards]
      operationId: getThumbnail
      summary: A picture of the items, without text
      responses:
        "200":
          description: A 4:3 picture on a transparent ground.
          content:
            image/svg+xml:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/boards/{id}/edits:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      tags: [boards]
      operationId: editBoard
      summary: Apply an edit, whole or not at all
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Edit" }
      responses:
        "200":
          description: Applied, now or when this `editId` was first sent.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EditResult" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles:
    get:
      tags: [consoles]
      operationId: listConsoles
      summary: List consoles
      parameters:
        - $ref: "#/components/parameters/ShowId"
      responses:
        "200":
          description: The consoles.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Console" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [consoles]
      operationId: createConsole
      summary: Create a console
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewConsole" }
      responses:
        "201":
          description: The new console.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Console" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [consoles]
      operationId: getConsole
      summary: Read a console
      responses:
        "200":
          description: The console.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Console" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [consoles]
      operationId: changeConsole
      summary: Change a console
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConsolePatch" }
      responses:
        "200":
          description: The whole console.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Console" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [consoles]
      operationId: deleteConsole
      summary: Delete a console
      responses:
        "204":
          description: Deleted.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}/received:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [consoles]
      operationId: listReceived
      summary: What a virtual console received
      responses:
        "200":
          description: The last 200 messages, oldest first. Fewer if they are long or there are very many consoles.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ReceivedMessage" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}/received/live:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [consoles]
      operationId: watchReceived
      summary: WebSocket of what a virtual console receives
      responses:
        "101":
          description: A `ReceivedFrame` with the backlog, then one as messages come.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/status:
    get:
      tags: [consoles]
      operationId: getStatus
      summary: What is known of a show's consoles and playbacks
      parameters:
        - $ref: "#/components/parameters/ShowId"
      responses:
        "200":
          description: The status.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ShowStatus" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}/switch-over:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      tags: [consoles]
      operationId: switchOver
      summary: Enable this console in place of its main or backup
      responses:
        "200":
          description: The show's consoles.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Console" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}/traffic:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [consoles]
      operationId: listTraffic
      summary: What went to and came from a console
      parameters:
        - { name: after, in: query, description: A sequence number., schema: { type: integer } }
      responses:
        "200":
          description: Of the last 500 messages, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ReceivedMessage" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/consoles/{id}/simulator:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [consoles]
      operationId: getSimulator
      summary: A virtual console's own state
      responses:
        "200":
          description: The state.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SimulatorState" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/triggers/release-all:
    post:
      tags: [triggers]
      operationId: releaseAll
      summary: Release every playback
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReleaseAll" }
      responses:
        "200":
          description: Written to at least one console. A refusal is a problem.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TriggerResult" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/triggers/test:
    post:
      tags: [triggers]
      operationId: testConsole
      summary: Send one console a harmless message, or a real Go
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConsoleTest" }
      responses:
        "200":
          description: Written to at least one console. A refusal is a problem.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TriggerResult" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/triggers/retention:
    get:
      tags: [triggers]
      operationId: getRetention
      summary: How long the history is kept
      responses:
        "200":
          description: The setting.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Retention" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      tags: [triggers]
      operationId: setRetention
      summary: Set how long the history of all shows is kept
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Retention" }
      responses:
        "200":
          description: Older triggers are gone.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Retention" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/triggers:
    get:
      tags: [triggers]
      operationId: listTriggers
      summary: A show's history
      parameters:
        - $ref: "#/components/parameters/ShowId"
        - { name: limit, in: query, description: 100 unless given., schema: { type: integer, minimum: 1, maximum: 1000 } }
        - { name: before, in: query, description: The `at` or `triggerId` of the last entry seen., schema: { type: string } }
        - { name: since, in: query, description: The earliest time., schema: { type: string, format: date-time } }
        - { name: outcome, in: query, description: Only these., schema: { $ref: "#/components/schemas/Outcome" } }
        - { name: deviceId, in: query, description: Only this device's., schema: { $ref: "#/components/schemas/Id" } }
        - { name: objectId, in: query, description: Only this object's., schema: { $ref: "#/components/schemas/Id" } }
        - { name: q, in: query, description: Text in the object's or the device's name., schema: { type: string } }
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/HistoryEntry" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [triggers]
      operationId: trigger
      summary: Fire an object, at most once
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Trigger" }
      responses:
        "200":
          description: Written to at least one enabled console. A refusal is a problem.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TriggerResult" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/triggers/live:
    get:
      tags: [triggers]
      operationId: triggerLive
      summary: WebSocket for taps
      responses:
        "101":
          description: Send `TriggerFrame`, `ReleaseAllFrame` or `WatchFrame`; receive `TriggerServerFrame`, and ignore other types.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/drivers: { $ref: "paths/drivers.yaml#/drivers" }
  /api/v1/objects/import: { $ref: "paths/files.yaml#/importObjects" }
  /api/v1/objects/export: { $ref: "paths/files.yaml#/exportObjects" }
  /api/v1/objects/batch: { $ref: "paths/files.yaml#/objectBatch" }
  /api/v1/show-files: { $ref: "paths/files.yaml#/importShow" }
  /api/v1/show-files/{showId}: { $ref: "paths/files.yaml#/exportShow" }
  /api/v1/show-files/{showId}/duplicate: { $ref: "paths/files.yaml#/duplicateShow" }
  /api/v1/shows/drafts: { $ref: "paths/files.yaml#/drafts" }
  /api/v1/shows/{id}/reveal: { $ref: "paths/files.yaml#/reveal" }
  /api/v1/triggers/stream: { $ref: "paths/subscribers.yaml#/stream" }
  /api/v1/triggers/export: { $ref: "paths/subscribers.yaml#/exportHistory" }
  /api/v1/webhooks: { $ref: "paths/subscribers.yaml#/webhooks" }
  /api/v1/webhooks/{id}: { $ref: "paths/subscribers.yaml#/webhook" }
  /api/v1/webhooks/{id}/deliveries: { $ref: "paths/subscribers.yaml#/deliveries" }
  /api/v1/openapi.json: { $ref: "paths/subscribers.yaml#/openapi" }
  /api/v1/asyncapi.json: { $ref: "paths/subscribers.yaml#/asyncapi" }
  /api/v1/system: { $ref: "paths/system.yaml#/status" }
  /api/v1/system/metrics: { $ref: "paths/system.yaml#/metrics" }
  /api/v1/shows/vitals: { $ref: "paths/system.yaml#/objectVitals" }
  /api/v1/boards/vitals: { $ref: "paths/system.yaml#/boardVitals" }
  /api/v1/consoles/vitals: { $ref: "paths/system.yaml#/triggerVitals" }
  /api/v1/shows/callers: { $ref: "paths/tokens.yaml#/objectCallers" }
  /api/v1/boards/callers: { $ref: "paths/tokens.yaml#/boardCallers" }
  /api/v1/consoles/callers: { $ref: "paths/tokens.yaml#/triggerCallers" }
  /api/v1/devices/admin: { $ref: "paths/tokens.yaml#/admin" }
  /api/v1/triggers/by-name:
    post:
      tags: [triggers]
      operationId: triggerByName
      summary: Fire an object by its show, type and number
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NamedTrigger" }
      responses:
        "200":
          description: Written to at least one console. A refusal is a problem.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TriggerResult" }
        default: { $ref: "#/components/responses/Problem" }
  /pair:
    get:
      tags: [devices]
      operationId: pairByLink
      summary: A device's pairing link
      security: []
      parameters:
        - { name: code, in: query, required: true, schema: { type: string } }
      responses:
        "303":
          description: To the client; signed in if the code was good.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/pairings:
    post:
      tags: [devices]
      operationId: pairByCode
      summary: Sign this browser in with a pairing code, once
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [code], properties: { code: { type: string } } }
      responses:
        "200":
          description: The cookie is set.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/devices:
    get:
      tags: [devices]
      operationId: listDevices
      summary: The devices
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Device" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [devices]
      operationId: addDevice
      summary: Add a device
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewDevice" }
      responses:
        "201":
          description: The only time that its token is given.
          content:
            application/json:
              schema: { allOf: [{ $ref: "#/components/schemas/Device" }, { $ref: "#/components/schemas/Pairing" }, { type: object, required: [token], properties: { token: { type: string } } }] }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/devices/republish:
    post:
      tags: [devices]
      operationId: republishDevices
      summary: Publish every revocation again
      responses:
        "204":
          description: The events are in the outbox.
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/devices/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    delete:
      tags: [devices]
      operationId: revokeDevice
      summary: Revoke a device
      responses:
        "204":
          description: Its token is refused, and its sockets are closed.
          headers: { Showboard-In-Force: { $ref: "#/components/headers/InForce" } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/devices/{id}/pairing:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      tags: [devices]
      operationId: renewPairing
      summary: A new pairing code in place of the last
      responses:
        "200":
          description: The code.
          content:
            application/json:
              schema: { allOf: [{ $ref: "#/components/schemas/Device" }, { $ref: "#/components/schemas/Pairing" }] }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/sync/shows/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [sync]
      operationId: getChanges
      summary: What changed in a show
      parameters:
        - $ref: "#/components/parameters/Since"
      responses:
        "200":
          description: What follows `since`, or the whole show.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Changes" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/sync/shows/{id}/live:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      tags: [sync]
      operationId: watchChanges
      summary: WebSocket of a show's changes
      parameters:
        - $ref: "#/components/parameters/Since"
      responses:
        "101":
          description: Receive `SyncFrame`, the catch-up first, and ignore other types.
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    cookie:
      type: apiKey
      in: cookie
      name: showboard_INSTALLATION
      description: |
        HttpOnly, with a name that differs between installations. Sockets and writes that use it must carry the
        server's own `Origin`, or that of its public URL.
  parameters:
    Id: { name: id, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    ShowId: { name: showId, in: query, required: true, schema: { $ref: "#/components/schemas/Id" } }
    Since: { name: since, in: query, description: A `clock` from an earlier answer., schema: { type: string } }
  headers:
    InForce:
      description: |
        `true` when the write holds in every service. `false` when it is saved but a part is down or behind, so taps may
        still do what they did before; it then takes effect by itself. Absent from a dry run, and from an edit that
        only moves or resizes items.
      schema: { type: boolean }
  responses:
    Problem:
      description: A refusal. After a 503, retry an edit and never a tap.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    NotInForce: { type: boolean, const: false, description: "Only in the answer to a write, when `Showboard-In-Force` is false." }
    Id: { type: string, format: uuid }
    Name: { type: string, minLength: 1, maxLength: 200 }
    Version: { type: integer, format: int64 }
    Problem:
      type: object
      required: [type, title, status, code, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        code: { $ref: "#/components/schemas/ProblemCode" }
        detail: { type: string, description: A sentence that a person can act on. }
        field: { type: string, description: The field at fault. }
    ProblemCode:
      type: string
      enum: [malformed, invalid, unauthenticated, forbidden, not-found, overlap, duplicate-name, duplicate-object,
        unknown-item, conflict, no-console, expired, stale-object, too-large, too-many-requests, too-small,
        unknown-show, unknown-object, unsupported-action, not-configured, method-not-allowed, locked, unreadable-file,
        internal, unavailable]
    Session:
      type: object
      required: [id, name, role, showId, boardIds, kioskBoardId]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { type: string }
        role: { $ref: "#/components/schemas/Role" }
        showId: { type: [string, "null"], format: uuid }
        boardIds: { type: array, items: { $ref: "#/components/schemas/Id" } }
        kioskBoardId: { type: [string, "null"], format: uuid }
    Role: { type: string, enum: [viewer, operator, editor, admin] }
    Device:
      allOf:
        - { $ref: "#/components/schemas/Session" }
        - type: object
          required: [online, lastSeen]
          properties:
            online: { type: boolean }
            lastSeen: { type: [string, "null"], format: date-time }
    NewDevice:
      type: object
      required: [name, role]
      properties:
        name: { $ref: "#/components/schemas/Name" }
        role: { $ref: "#/components/schemas/Role" }
        showId: { $ref: "#/components/schemas/Id" }
        boardIds: { type: array, maxItems: 50, items: { $ref: "#/components/schemas/Id" } }
        kioskBoardId: { $ref: "#/components/schemas/Id" }
    Pairing:
      type: object
      required: [pairingUrl, pairingCode, pairingExpires]
      properties:
        pairingUrl: { type: string }
        pairingCode: { type: string }
        pairingExpires: { type: string, format: date-time }
    NamedTrigger:
      type: object
      required: [show, type, number]
      properties:
        show: { type: string, description: "A show's name, in any case, or its id." }
        type: { $ref: "#/components/schemas/ObjectType" }
        number: { type: [string, number] }
        cue: { type: [string, number] }
        action: { $ref: "#/components/schemas/Action" }
        triggerId: { $ref: "#/components/schemas/Id" }
        sentAt: { type: number }
        showId: { type: string, description: Another name for `show`. It is used when both are given. }

    Show:
      type: object
      required: [id, name, version, locked]
      properties:
        locked: { type: boolean, description: "While it is locked, nothing of it can be edited." }
        id: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Name" }
        version: { $ref: "#/components/schemas/Version" }
        inForce: { $ref: "#/components/schemas/NotInForce" }
    ShowPatch:
      type: object
      properties:
        locked: { type: boolean }
        name: { $ref: "#/components/schemas/Name" }
    NewShow:
      type: object
      required: [name]
      properties:
        name: { $ref: "#/components/schemas/Name" }

    ObjectType:
      type: string
      enum: [group, intensity, position, colour, beam, effect, list, scene, batch, macro, plot]
    Color:
      type: string
      pattern: "^(red|green|blue|yellow|gray|orange|pink|purple|#[0-9a-fA-F]{6})$"
    ShowObject:
      type: object
      required: [id, showId, type, number, cue, name, color, outlined, master, members, messages, consoleIds, version]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        showId: { $ref: "#/components/schemas/Id" }
        type: { $ref: "#/components/schemas/ObjectType" }
        number: { type: string, description: A canonical decimal. }
        cue: { type: [string, "null"] }
        name: { type: string, description: Empty when the object has none. }
        color: { $ref: "#/components/schemas/Color" }
        outlined: { type: boolean }
        master: { type: [integer, "null"] }
        members: { type: array, items: { $ref: "#/components/schemas/Id" } }
        messages: { type: array, items: { $ref: "#/components/schemas/OwnMessage" } }
        consoleIds: { type: array, items: { $ref: "#/components/schemas/Id" } }
        version: { $ref: "#/components/schemas/Version" }
        inForce: { $ref: "#/components/schemas/NotInForce" }
    ObjectPatch:
      type: object
      properties:
        type: { $ref: "#/components/schemas/ObjectType" }
        number:
          type: [string, number]
          description: Positive, with up to five digits and four decimals. A list's is whole.
        cue: { type: [string, number, "null"], description: Only for a list. }
        name: { type: [string, "null"], maxLength: 200 }
        color: { $ref: "#/components/schemas/Color" }
        outlined: { type: boolean }
        master: { type: [integer, "null"], minimum: 1, maximum: 90, description: Only for a batch. }
        members:
          type: [array, "null"]
          items: { $ref: "#/components/schemas/Id" }
          description: The lists, scenes and macros of a batch that has no master.
        messages:
          type: [array, "null"]
          maxItems: 20
          items: { $ref: "#/components/schemas/OwnMessage" }
          description: Sent in place of a Hog's messages.
        consoleIds:
          type: [array, "null"]
          items: { $ref: "#/components/schemas/Id" }
          description: The consoles that it is aimed at; with none, all.
    NewObject:
      allOf:
        - { $ref: "#/components/schemas/ObjectPatch" }
        - type: object
          required: [showId, type, number]
          properties:
            showId: { $ref: "#/components/schemas/Id" }
            type: { $ref: "#/components/schemas/ObjectType" }
            number: { type: [string, number] }

    Viewport:
      type: object
      description: The pan is the grid point at the centre of the screen.
      required: [panX, panY, zoom]
      properties:
        panX: { type: number }
        panY: { type: number }
        zoom: { type: number, exclusiveMinimum: 0 }
    MinItemSize: { type: integer, minimum: 1, maximum: 2 }
    BoardRecord:
      type: object
      required: [id, showId, name, version, minItemSize]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        showId: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Name" }
        version: { $ref: "#/components/schemas/Version" }
        minItemSize: { $ref: "#/components/schemas/MinItemSize" }
    BoardSummary:
      allOf:
        - { $ref: "#/components/schemas/BoardRecord" }
        - type: object
          required: [viewport]
          properties:
            viewport:
              oneOf: [{ $ref: "#/components/schemas/Viewport" }, { type: "null" }]
    Board:
      allOf:
        - { $ref: "#/components/schemas/BoardSummary" }
        - type: object
          required: [items]
          properties:
            items: { type: array, items: { $ref: "#/components/schemas/Item" } }
            inForce: { $ref: "#/components/schemas/NotInForce" }
    NewBoard:
      type: object
      required: [showId, name]
      properties:
        showId: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Name" }
        minItemSize: { $ref: "#/components/schemas/MinItemSize" }
    BoardPatch:
      type: object
      properties:
        name: { $ref: "#/components/schemas/Name" }
        minItemSize: { $ref: "#/components/schemas/MinItemSize" }
    Action:
      type: string
      enum: [go, release, halt, resume]
      description: Resume is for lists; halt and release for lists, scenes, macros and batches.
    Coordinate: { type: integer, minimum: -1000000000, maximum: 1000000000 }
    Length: { type: integer, minimum: 1, maximum: 1000000000 }
    GridRect:
      type: object
      description: Whole grid units, from the top-left corner, with `y` growing downward.
      required: [x, y, width, height]
      properties:
        x: { $ref: "#/components/schemas/Coordinate" }
        y: { $ref: "#/components/schemas/Coordinate" }
        width: { $ref: "#/components/schemas/Length" }
        height: { $ref: "#/components/schemas/Length" }
    Item:
      allOf:
        - { $ref: "#/components/schemas/GridRect" }
        - type: object
          required: [id, objectId, action, toggle, confirm]
          properties:
            id: { $ref: "#/components/schemas/Id" }
            objectId: { $ref: "#/components/schemas/Id" }
            action: { $ref: "#/components/schemas/Action" }
            toggle: { type: boolean, description: On/off. It alternates between go and release. }
            confirm: { type: boolean, description: It asks before it fires. }
    ItemFields:
      type: object
      properties:
        objectId: { $ref: "#/components/schemas/Id" }
        x: { $ref: "#/components/schemas/Coordinate" }
        y: { $ref: "#/components/schemas/Coordinate" }
        width: { $ref: "#/components/schemas/Length" }
        height: { $ref: "#/components/schemas/Length" }
        action: { $ref: "#/components/schemas/Action" }
        toggle: { type: boolean, description: On/off. It alternates between go and release. }
        confirm: { type: boolean, description: It asks before it fires. }
    AddOp:
      allOf:
        - { $ref: "#/components/schemas/GridRect" }
        - type: object
          required: [op, id, objectId]
          properties:
            op: { const: add }
            id: { $ref: "#/components/schemas/Id" }
            objectId: { $ref: "#/components/schemas/Id" }
            action: { $ref: "#/components/schemas/Action" }
            toggle: { type: boolean, description: On/off. It alternates between go and release. }
            confirm: { type: boolean, description: It asks before it fires. }
    UpdateOp:
      allOf:
        - { $ref: "#/components/schemas/ItemFields" }
        - type: object
          required: [op, id]
          properties:
            op: { const: update }
            id: { $ref: "#/components/schemas/Id" }
            expect: { $ref: "#/components/schemas/ItemFields" }
    RemoveOp:
      type: object
      required: [op, id]
      properties:
        op: { const: remove }
        id: { $ref: "#/components/schemas/Id" }
        expect: { $ref: "#/components/schemas/ItemFields" }
    Op:
      description: With `expect`, an op is a `conflict` unless the item has those values.
      oneOf:
        - { $ref: "#/components/schemas/AddOp" }
        - { $ref: "#/components/schemas/UpdateOp" }
        - { $ref: "#/components/schemas/RemoveOp" }
    Edit:
      type: object
      description: Overlap is judged on the final state, so two items can swap.
      required: [editId, ops]
      properties:
        editId: { $ref: "#/components/schemas/Id" }
        ops: { type: array, maxItems: 10000, items: { $ref: "#/components/schemas/Op" } }
    EditResult:
      type: object
      required: [version]
      properties:
        version: { $ref: "#/components/schemas/Version" }
        inForce: { $ref: "#/components/schemas/NotInForce" }

    DriverId: { type: string, enum: [hog, osc], description: "`osc` is sent only objects' own messages." }
    Driver:
      type: object
      required: [id, name, consoleName, port, listenPort, setupSteps, settings, types, master, simulator, testHint]
      properties:
        id: { $ref: "#/components/schemas/DriverId" }
        name: { type: string, description: The kind of console. }
        consoleName: { type: string, description: A name to suggest for one. }
        port: { type: [integer, "null"], description: The input port to suggest. }
        listenPort: { type: [integer, "null"], description: The feedback port to suggest. }
        setupSteps: { type: array, items: { type: string } }
        settings: { type: array, items: { $ref: "#/components/schemas/DriverSetting" } }
        types:
          type: array
          description: What an object without messages of its own can do there. A type that is not listed is not sent.
          items:
            type: object
            required: [type, actions, hasState, batchMember]
            properties:
              type: { $ref: "#/components/schemas/ObjectType" }
              actions:
                type: array
                description: A batch of members takes those of its actions that every member takes.
                items: { $ref: "#/components/schemas/Action" }
              hasState: { type: boolean, description: It is running or released. }
              batchMember: { type: boolean, description: It may be a batch's member. }
        master:
          type: [object, "null"]
          description: For a batch on a master.
          required: [highest, actions, hint]
          properties:
            highest: { type: integer }
            actions: { type: array, items: { $ref: "#/components/schemas/Action" } }
            hint: { type: string }
        simulator: { type: boolean, description: Whether such a console can be virtual. }
        testHint: { type: [string, "null"], description: What the harmless test does. Null when there is no test. }
    DriverSetting:
      type: object
      description: A field that consoles of this driver have.
      required: [field, label, hint, kind, initial, choices, tried]
      properties:
        field: { type: string }
        label: { type: string }
        hint: { type: string }
        kind: { type: string, enum: [choice, number, switch] }
        initial: { type: [string, integer, boolean, "null"] }
        min: { type: [integer, "null"] }
        max: { type: [integer, "null"] }
        choices:
          type: array
          items:
            type: object
            required: [value, label, shortLabel, hint]
            properties:
              value: { type: [string, integer, "null"] }
              label: { type: string }
              shortLabel: { type: string }
              hint: { type: string }
        tried: { type: boolean, description: A console's test takes this field and so can try each choice. }
    Dialect: { type: string, enum: [address, argument, string] }
    HogVersion: { type: [integer, "null"], enum: [4, 5, null], description: With null it is told from the heartbeat. }
    Transport: { type: string, enum: [udp, tcp-slip, tcp-length] }
    Console:
      type: object
      required: [id, showId, name, host, port, transport, dialect, listenPort, enabled, keyGapMs, clearCommandLine,
        virtual, backupFor, aimedOnly, driver, hogVersion, formerIds]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        showId: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Name" }
        host: { type: string }
        port: { type: integer }
        transport: { $ref: "#/components/schemas/Transport" }
        dialect: { $ref: "#/components/schemas/Dialect" }
        listenPort: { type: [integer, "null"] }
        enabled: { type: boolean }
        keyGapMs: { type: integer }
        clearCommandLine: { type: boolean }
        virtual: { type: boolean }
        backupFor: { type: [string, "null"], format: uuid }
        aimedOnly: { type: boolean }
        driver: { $ref: "#/components/schemas/DriverId" }
        hogVersion: { $ref: "#/components/schemas/HogVersion" }
        formerIds:
          type: array
          description: Deleted consoles whose place it has taken. What is aimed at them comes here.
          items: { $ref: "#/components/schemas/Id" }
    ConsolePatch:
      type: object
      properties:
        name: { $ref: "#/components/schemas/Name" }
        host: { type: string }
        port: { type: integer, minimum: 1, maximum: 65535 }
        transport: { $ref: "#/components/schemas/Transport" }
        dialect: { $ref: "#/components/schemas/Dialect" }
        listenPort: { type: [integer, "null"], minimum: 1, maximum: 65535, description: Where its UDP feedback arrives. }
        enabled: { type: boolean }
        virtual: { type: boolean, description: A simulator on loopback. One that is given another address stops being one. }
        keyGapMs: { type: integer, minimum: 0, maximum: 50, description: The pause between key messages; 1 at first. }
        clearCommandLine: { type: boolean, description: Send two backspaces before a key sequence; true at first. }
        backupFor: { type: [string, "null"], format: uuid, description: The two are never enabled together. }
        aimedOnly: { type: boolean, description: It gets only the objects that are aimed at it. A backup follows its main. }
        driver: { $ref: "#/components/schemas/DriverId" }
        hogVersion: { $ref: "#/components/schemas/HogVersion" }
    NewConsole:
      description: Needs `host` and `port` unless it is virtual.
      allOf:
        - { $ref: "#/components/schemas/ConsolePatch" }
        - type: object
          required: [showId, name]
          properties:
            showId: { $ref: "#/components/schemas/Id" }
            name: { $ref: "#/components/schemas/Name" }
            virtual: { type: boolean, description: A simulator on loopback. }
            fromFile: { type: boolean, description: "A disabled console from a show file is stored even if its address could not work here." }
    ReceivedMessage:
      type: object
      required: [sequence, at, address, args]
      properties:
        sequence: { type: integer, format: int64 }
        at: { type: string, format: date-time }
        direction: { type: string, enum: [out, in] }
        routine: { type: boolean, description: A heartbeat or other noise that the console repeats without end. }
        address: { type: string }
        args:
          type: array
          items:
            type: object
            required: [type, value]
            properties:
              type: { type: string, description: An OSC type tag. }
              value: { type: [number, string, "null"] }
    ReceivedFrame:
      type: object
      required: [type, messages]
      properties:
        type: { const: received }
        state: { $ref: "#/components/schemas/SimulatorState" }
        messages: { type: array, items: { $ref: "#/components/schemas/ReceivedMessage" } }

    Trigger:
      type: object
      required: [objectId]
      properties:
        triggerId:
          $ref: "#/components/schemas/Id"
          description: A repeat gets the first answer and sends nothing.
        objectId: { $ref: "#/components/schemas/Id" }
        action: { $ref: "#/components/schemas/Action" }
        itemId: { $ref: "#/components/schemas/Id" }
        objectVersion:
          $ref: "#/components/schemas/Version"
          description: The tap is `stale-object` if what the object sends has changed since this version.
        sentAt:
          type: number
          description: The latest tick's `now` plus the milliseconds counted since. Over a second old is `expired`.
    TriggerResult:
      type: object
      required: [triggerId, outcome]
      properties:
        triggerId: { $ref: "#/components/schemas/Id" }
        outcome: { type: string, enum: [sent, refused] }
        code: { $ref: "#/components/schemas/ProblemCode" }
        detail: { type: string }
        consoles:
          type: array
          items:
            type: object
            required: [id, outcome]
            properties:
              id: { $ref: "#/components/schemas/Id" }
              outcome: { type: string }
              code: { type: string }
              detail: { type: string }
    TriggerFrame:
      allOf:
        - { $ref: "#/components/schemas/Trigger" }
        - type: object
          required: [type]
          properties:
            type: { const: trigger }
    ReleaseAll:
      type: object
      required: [showId]
      properties:
        showId: { $ref: "#/components/schemas/Id" }
        triggerId: { $ref: "#/components/schemas/Id" }
        sentAt: { type: number }
    ConsoleTest:
      type: object
      required: [consoleId]
      properties:
        consoleId: { $ref: "#/components/schemas/Id" }
        triggerId: { $ref: "#/components/schemas/Id" }
        list: { type: integer, description: Really runs this list. Without it something harmless is sent. }
        sentAt: { type: number }
        dialect: { $ref: "#/components/schemas/Dialect" }
    OwnMessage:
      type: object
      required: [address, args]
      properties:
        address: { type: string, maxLength: 200 }
        args:
          type: array
          maxItems: 16
          items:
            type: object
            required: [type]
            properties:
              type: { type: string, enum: [i, f, s, T, F] }
              value: { type: [number, string] }
    Playback:
      type: object
      required: [type, number, state, cue]
      properties:
        type: { $ref: "#/components/schemas/ObjectType" }
        number: { type: string }
        state: { type: string, enum: [running, halted, released] }
        cue: { type: [string, "null"] }
        reported: { type: boolean, description: In a status. False when it is only what Showboard last sent. }
        assumed: { type: boolean, description: In a status. It was last sent and no report of it is to be expected. }
    ConsoleStatus:
      type: object
      required: [id, name, enabled, virtual, link, commandLine, problem, driver, aimedOnly, answersTo, model,
        reportsPlaybacks, advice]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Name" }
        enabled: { type: boolean }
        virtual: { type: boolean }
        link: { type: string, enum: [heard, silent, send-only, disconnected] }
        commandLine: { type: [string, "null"], description: Null when unknown. }
        problem: { type: [string, "null"] }
        driver: { $ref: "#/components/schemas/DriverId" }
        aimedOnly: { type: boolean, description: Its own setting or for a backup its main's. }
        answersTo:
          type: array
          description: An object that is aimed at any of these comes here while this console is enabled.
          items: { $ref: "#/components/schemas/Id" }
        model: { type: [string, "null"], description: The kind of desk in words; null until it is set or told. }
        reportsPlaybacks: { type: [boolean, "null"], description: Null while that is not known. }
        advice: { type: [string, "null"], description: Which settings a desk of this model is known to obey. }
        hogVersion: { type: [integer, "null"], description: For a Hog. As set or else as its heartbeat tells. }
    ShowStatus:
      type: object
      description: A playback that is not listed is unknown.
      required: [showId, consoles, playbacks]
      properties:
        showId: { $ref: "#/components/schemas/Id" }
        consoles: { type: array, items: { $ref: "#/components/schemas/ConsoleStatus" } }
        playbacks: { type: array, items: { $ref: "#/components/schemas/Playback" } }
    SimulatorState:
      type: object
      required: [commandLine, lastEntered, keysDown, playbacks]
      properties:
        commandLine: { type: string }
        lastEntered: { type: string }
        keysDown: { type: array, items: { type: string } }
        playbacks: { type: array, items: { $ref: "#/components/schemas/Playback" } }
    Outcome: { type: string, enum: [sent, refused, unknown] }
    HistoryEntry:
      type: object
      required: [triggerId, at, kind, showId, objectId, objectType, number, cue, name, action, itemId, device, outcome,
        consoles]
      properties:
        triggerId: { $ref: "#/components/schemas/Id" }
        at: { type: string, format: date-time }
        kind: { type: string, enum: [object, release-all, test] }
        showId: { $ref: "#/components/schemas/Id" }
        objectId: { type: [string, "null"], format: uuid }
        objectType: { oneOf: [{ $ref: "#/components/schemas/ObjectType" }, { type: "null" }] }
        number: { type: [string, "null"] }
        cue: { type: [string, "null"] }
        name: { type: string }
        action: { $ref: "#/components/schemas/Action" }
        itemId: { type: [string, "null"], format: uuid }
        device:
          type: object
          required: [id, name]
          properties:
            id: { $ref: "#/components/schemas/Id" }
            name: { type: string }
        outcome: { $ref: "#/components/schemas/Outcome" }
        code: { $ref: "#/components/schemas/ProblemCode" }
        detail: { type: string }
        consoles: { $ref: "#/components/schemas/TriggerResult/properties/consoles" }
    Retention:
      type: object
      required: [days]
      properties:
        days: { type: integer, minimum: 1, maximum: 3650 }
    ReleaseAllFrame:
      allOf:
        - { $ref: "#/components/schemas/ReleaseAll" }
        - type: object
          required: [type]
          properties:
            type: { const: release-all }
    WatchFrame:
      type: object
      description: Asks for one show's `status` and `fired` frames.
      required: [type, showId]
      properties:
        type: { const: watch }
        showId: { $ref: "#/components/schemas/Id" }
    TriggerServerFrame:
      oneOf:
        - allOf:
            - { $ref: "#/components/schemas/ShowStatus" }
            - type: object
              required: [type]
              properties:
                type: { const: status }
        - type: object
          description: The tiles that have just been fired, by any device.
          required: [type, taps]
          properties:
            type: { const: fired }
            taps:
              type: array
              items:
                type: object
                required: [triggerId, itemId]
                properties:
                  triggerId: { $ref: "#/components/schemas/Id" }
                  itemId: { $ref: "#/components/schemas/Id" }
        - allOf:
            - { $ref: "#/components/schemas/TriggerResult" }
            - type: object
              required: [type]
              properties:
                type: { const: result }
        - type: object
          description: On connect and every second.
          required: [type, now]
          properties:
            type: { const: tick }
            now: { type: integer, format: int64 }
        - type: object
          description: The answer to a frame with no usable `triggerId`.
          required: [type, code, detail]
          properties:
            type: { const: error }
            outcome: { const: refused }
            code: { $ref: "#/components/schemas/ProblemCode" }
            detail: { type: string }

    SyncRecord:
      oneOf:
        - type: object
          required: [kind, id, data]
          properties:
            kind: { const: show }
            id: { $ref: "#/components/schemas/Id" }
            data: { $ref: "#/components/schemas/Show" }
        - type: object
          required: [kind, id, data]
          properties:
            kind: { const: object }
            id: { $ref: "#/components/schemas/Id" }
            data: { $ref: "#/components/schemas/ShowObject" }
        - type: object
          required: [kind, id, data]
          properties:
            kind: { const: board }
            id: { $ref: "#/components/schemas/Id" }
            data: { $ref: "#/components/schemas/BoardRecord" }
        - type: object
          required: [kind, id, data]
          properties:
            kind: { const: item }
            id: { $ref: "#/components/schemas/Id" }
            data:
              allOf:
                - { $ref: "#/components/schemas/Item" }
                - type: object
                  required: [boardId]
                  properties:
                    boardId: { $ref: "#/components/schemas/Id" }
    Changes:
      type: object
      description: A board and its changed items come together. An item may come before its object, or outlive it.
      required: [clock, full, records, deleted]
      properties:
        clock: { type: string, description: Opaque. Pass it back as `since`. }
        full: { type: boolean, description: The records are the whole show and replace what the device holds. }
        records: { type: array, items: { $ref: "#/components/schemas/SyncRecord" } }
        deleted:
          type: array
          items:
            type: object
            required: [kind, id]
            properties:
              kind: { type: string, enum: [show, object, board, item] }
              id: { $ref: "#/components/schemas/Id" }
    SyncFrame:
      oneOf:
        - allOf:
            - { $ref: "#/components/schemas/Changes" }
            - type: object
              required: [type]
              properties:
                type: { const: changes }
        - type: object
          description: Every second.
          required: [type]
          properties:
            type: { const: heartbeat }
