asyncapi: 3.0.0
info:
  title: Showboard
  version: "1"
  description: |
    Topics, sockets, the event stream and webhooks, from Showboard's side: it does the sending and the receiving.
    Events are CloudEvents 1.0 in structured JSON, delivered at least once. Ignore unknown fields and types.
  license: { name: Apache-2.0 }
defaultContentType: application/json

servers:
  kafka:
    host: "localhost:9094"
    protocol: kafka
    description: Open to the network only with `--kafka-port`.
    security: [{ type: scramSha512 }]
  http:
    host: "localhost:8080"
    protocol: http
    security: [{ type: http, scheme: bearer }]
  sockets:
    host: "localhost:8080"
    protocol: ws
    security: [{ type: http, scheme: bearer }]

channels:
  showObjects:
    address: showboard.show-objects
    description: Keyed by the show's id.
    servers: [{ $ref: "#/servers/kafka" }]
    messages:
      ShowChanged: { $ref: "#/components/messages/ShowChanged" }
      ShowDeleted: { $ref: "#/components/messages/ShowDeleted" }
      ShowObjectChanged: { $ref: "#/components/messages/ShowObjectChanged" }
      ShowObjectDeleted: { $ref: "#/components/messages/ShowObjectDeleted" }
  boards:
    address: showboard.boards
    description: Keyed by the show's id.
    servers: [{ $ref: "#/servers/kafka" }]
    messages:
      BoardChanged: { $ref: "#/components/messages/BoardChanged" }
      BoardDeleted: { $ref: "#/components/messages/BoardDeleted" }
  triggers:
    address: showboard.triggers
    description: Keyed by the show's id.
    servers: [{ $ref: "#/servers/kafka" }]
    messages:
      ObjectTriggered: { $ref: "#/components/messages/ObjectTriggered" }
  devices:
    address: showboard.devices
    description: For the services only.
    servers: [{ $ref: "#/servers/kafka" }]
    messages:
      DeviceRevoked: { $ref: "#/components/messages/DeviceRevoked" }
      RepairWanted: { $ref: "#/components/messages/RepairWanted" }
  triggerStream:
    address: /api/v1/triggers/stream
    description: Server-sent events of the show that the query's `showId` names.
    servers: [{ $ref: "#/servers/http" }]
    messages:
      ObjectTriggered: { $ref: "#/components/messages/ObjectTriggered" }
  webhook:
    address: null
    description: A POST to each webhook's address, signed as Standard Webhooks specifies.
    servers: [{ $ref: "#/servers/http" }]
    messages:
      ObjectTriggered: { $ref: "#/components/messages/ObjectTriggered" }
  triggerSocket:
    address: /api/v1/triggers/live
    description: Taps and their results.
    servers: [{ $ref: "#/servers/sockets" }]
    messages:
      TriggerFrame: { $ref: "#/components/messages/TriggerFrame" }
      ReleaseAllFrame: { $ref: "#/components/messages/ReleaseAllFrame" }
      WatchFrame: { $ref: "#/components/messages/WatchFrame" }
      TriggerServerFrame: { $ref: "#/components/messages/TriggerServerFrame" }
  syncSocket:
    address: "/api/v1/sync/shows/{id}/live"
    description: What follows the query's `since`, then each change.
    servers: [{ $ref: "#/servers/sockets" }]
    parameters:
      id: { description: A UUID. }
    messages:
      SyncFrame: { $ref: "#/components/messages/SyncFrame" }
  receivedSocket:
    address: "/api/v1/consoles/{id}/received/live"
    description: A virtual console's messages.
    servers: [{ $ref: "#/servers/sockets" }]
    parameters:
      id: { description: A UUID. }
    messages:
      ReceivedFrame: { $ref: "#/components/messages/ReceivedFrame" }

operations:
  sendOnShowObjects:
    action: send
    channel: { $ref: "#/channels/showObjects" }
  sendOnBoards:
    action: send
    channel: { $ref: "#/channels/boards" }
  sendOnTriggers:
    action: send
    channel: { $ref: "#/channels/triggers" }
  sendOnDevices:
    action: send
    channel: { $ref: "#/channels/devices" }
  sendOnTriggerStream:
    action: send
    channel: { $ref: "#/channels/triggerStream" }
  sendOnWebhook:
    action: send
    channel: { $ref: "#/channels/webhook" }
  receiveOnTriggerSocket:
    action: receive
    channel: { $ref: "#/channels/triggerSocket" }
    messages:
      - { $ref: "#/channels/triggerSocket/messages/TriggerFrame" }
      - { $ref: "#/channels/triggerSocket/messages/ReleaseAllFrame" }
      - { $ref: "#/channels/triggerSocket/messages/WatchFrame" }
  sendOnTriggerSocket:
    action: send
    channel: { $ref: "#/channels/triggerSocket" }
    messages:
      - { $ref: "#/channels/triggerSocket/messages/TriggerServerFrame" }
  sendOnSyncSocket:
    action: send
    channel: { $ref: "#/channels/syncSocket" }
  sendOnReceivedSocket:
    action: send
    channel: { $ref: "#/channels/receivedSocket" }

components:
  messages:
    ShowChanged:
      summary: A show was made, renamed, locked or unlocked.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.ShowChanged }
          data: { $ref: "#/components/schemas/ShowChanged" }
    ShowDeleted:
      summary: A show is gone, with all that it held. Its objects get no events of their own.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.ShowDeleted }
          data: { $ref: "#/components/schemas/ShowDeleted" }
    ShowObjectChanged:
      summary: An object was made or changed; this is all of it.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.ShowObjectChanged }
          data: { $ref: "#/components/schemas/ShowObjectChanged" }
    ShowObjectDeleted:
      summary: An object is gone.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.ShowObjectDeleted }
          data: { $ref: "#/components/schemas/ShowObjectDeleted" }
    BoardChanged:
      summary: A board was made, renamed or edited. A large change comes in parts that share a version.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.BoardChanged }
          data: { $ref: "#/components/schemas/BoardChanged" }
    BoardDeleted:
      summary: A board is gone, with its items.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.BoardDeleted }
          data: { $ref: "#/components/schemas/BoardDeleted" }
    ObjectTriggered:
      summary: A tap was written to a console. Its `id` is the `triggerId` and its `time` the tap's; drop one that is repeated or old.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.ObjectTriggered }
          data: { $ref: "#/components/schemas/ObjectTriggered" }
    DeviceRevoked:
      summary: A device's token is no longer accepted.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.DeviceRevoked }
          data: { $ref: "#/components/schemas/DeviceRevoked" }
    RepairWanted:
      summary: A service's copy of a show may lack a change, so the owners are to publish that show again.
      contentType: application/cloudevents+json
      payload:
        allOf: [{ $ref: "#/components/schemas/CloudEvent" }]
        properties:
          type: { const: showboard.RepairWanted }
          data: { type: object, required: [showId], properties: { showId: { $ref: "openapi.yaml#/components/schemas/Id" } } }
    TriggerFrame:
      summary: Fire an object.
      payload: { $ref: "openapi.yaml#/components/schemas/TriggerFrame" }
    ReleaseAllFrame:
      summary: Release every playback.
      payload: { $ref: "openapi.yaml#/components/schemas/ReleaseAllFrame" }
    WatchFrame:
      summary: Follow a show's status.
      payload: { $ref: "openapi.yaml#/components/schemas/WatchFrame" }
    TriggerServerFrame:
      summary: A result, tick, status, fired or error frame.
      payload: { $ref: "openapi.yaml#/components/schemas/TriggerServerFrame" }
    SyncFrame:
      summary: Changes, or a heartbeat.
      payload: { $ref: "openapi.yaml#/components/schemas/SyncFrame" }
    ReceivedFrame:
      summary: What a simulator received.
      payload: { $ref: "openapi.yaml#/components/schemas/ReceivedFrame" }

  schemas:
    CloudEvent:
      type: object
      required: [specversion, id, source, type, time, datacontenttype, epoch, data]
      properties:
        specversion: { const: "1.0" }
        id: { $ref: "openapi.yaml#/components/schemas/Id" }
        source: { type: string }
        type: { type: string }
        time: { type: string, format: date-time }
        datacontenttype: { const: application/json }
        epoch: { type: string, description: Names the installation's run of data. Versions compare only within it. }
        data: { type: object }
    ShowChanged:
      type: object
      required: [showId, version, name]
      properties:
        locked: { type: boolean }
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
        name: { type: string }
    ShowDeleted:
      type: object
      required: [showId, version]
      properties:
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
    ShowObjectChanged:
      type: object
      required: [showId, objectId, version, commandVersion, type, number, cue, name, color, outlined,
        master, members, messages, consoleIds]
      properties:
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        objectId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
        commandVersion: { type: integer, description: The version at which what it sends last changed. }
        type: { $ref: "openapi.yaml#/components/schemas/ObjectType" }
        number: { type: string }
        cue: { type: [string, "null"] }
        name: { type: string }
        color: { $ref: "openapi.yaml#/components/schemas/Color" }
        outlined: { type: boolean }
        master: { type: [integer, "null"] }
        members: { type: array, items: { $ref: "#/components/schemas/BatchMember" } }
        messages: { type: array, items: { $ref: "openapi.yaml#/components/schemas/OwnMessage" } }
        consoleIds: { type: array, items: { $ref: "openapi.yaml#/components/schemas/Id" } }
    ShowObjectDeleted:
      type: object
      required: [showId, objectId, version]
      properties:
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        objectId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
    BoardChanged:
      type: object
      required: [showId, boardId, version, revision, name, minItemSize, items, removedItemIds, whole, part, parts]
      properties:
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        boardId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
        revision: { type: integer, description: Counts the changes to all of a show's boards. }
        name: { type: string }
        minItemSize: { $ref: "openapi.yaml#/components/schemas/MinItemSize" }
        items: { type: array, items: { $ref: "openapi.yaml#/components/schemas/Item" } }
        removedItemIds: { type: array, items: { $ref: "openapi.yaml#/components/schemas/Id" } }
        whole: { type: boolean, description: The items of all parts are everything on the board. }
        part: { type: integer, minimum: 1 }
        parts: { type: integer, minimum: 1 }
    BoardDeleted:
      type: object
      required: [showId, boardId, version, revision]
      properties:
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        boardId: { $ref: "openapi.yaml#/components/schemas/Id" }
        version: { $ref: "openapi.yaml#/components/schemas/Version" }
        revision: { type: integer }
    ObjectTriggered:
      type: object
      required: [triggerId, showId, objectId, objectType, number, cue, name, action, itemId, device]
      properties:
        triggerId: { $ref: "openapi.yaml#/components/schemas/Id" }
        showId: { $ref: "openapi.yaml#/components/schemas/Id" }
        objectId: { $ref: "openapi.yaml#/components/schemas/Id" }
        objectType: { $ref: "openapi.yaml#/components/schemas/ObjectType" }
        number: { type: string }
        cue: { type: [string, "null"] }
        name: { type: string }
        action: { $ref: "openapi.yaml#/components/schemas/Action" }
        itemId: { type: [string, "null"], format: uuid }
        device: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    DeviceRevoked:
      type: object
      required: [deviceId]
      properties:
        deviceId: { $ref: "openapi.yaml#/components/schemas/Id" }
    BatchMember:
      type: object
      required: [objectId, type, number, cue]
      properties:
        objectId: { $ref: "openapi.yaml#/components/schemas/Id" }
        type: { $ref: "openapi.yaml#/components/schemas/ObjectType" }
        number: { type: string }
        cue: { type: [string, "null"] }
