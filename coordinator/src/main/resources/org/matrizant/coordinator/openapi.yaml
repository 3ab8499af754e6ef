openapi: 3.1.0
info:
  title: Matrizant
  version: "1"
  description: >-
    Campaigns of families of periodic orbits. A parameter that a route does not know is refused with 400.
    On loopback the token is optional; without one, requests from other sites are refused with 403.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security:
  - bearer: []
paths:
  /api/campaigns:
    get:
      summary: Every campaign's progress
      responses:
        "200":
          description: By name
          content:
            application/json:
              schema:
                type: object
                required: [campaigns]
                properties:
                  campaigns: {type: array, items: {$ref: "#/components/schemas/Campaign"}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Submit a campaign
      description: Submitting again is harmless. It may add families and widen limits; any other change gets 409.
      parameters:
        - {name: name, in: query, description: For a campaign that gives none, schema: {type: string}}
      requestBody:
        required: true
        description: A campaign in YAML or JSON, of 8 MiB at most; a larger one gets 413.
        content:
          application/yaml: {schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Submitted"}
        "201": {$ref: "#/components/responses/Submitted"}
        default: {$ref: "#/components/responses/Error"}
  /api/campaigns/{name}:
    get:
      summary: One campaign's progress
      parameters: [{$ref: "#/components/parameters/name"}]
      responses:
        "200": {$ref: "#/components/responses/Campaign"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Remove a campaign for good, some of its families with their branches, or a manifold, connections, tori or trajectories
      description: A campaign that is running gets 409; pause or cancel it first.
      parameters:
        - {$ref: "#/components/parameters/name"}
        - name: family
          in: query
          description: An exact name, the name before the @ of a sweep, or the beginning of names with a star
          schema: {type: array, items: {type: string}}
        - {$ref: "#/components/parameters/manifold"}
        - {$ref: "#/components/parameters/connection"}
        - {$ref: "#/components/parameters/torus"}
        - {$ref: "#/components/parameters/trajectory"}
        - {name: "yes", in: query, description: Without it the answer only says what would go, schema: {type: boolean}}
      responses:
        "200":
          description: What is removed
          content:
            application/json:
              schema:
                oneOf: [{$ref: "#/components/schemas/Removal"}, {$ref: "#/components/schemas/TaskRemoval"}]
        default: {$ref: "#/components/responses/Error"}
  /api/campaigns/{name}/{action}:
    post:
      summary: Pause, resume or cancel a campaign
      description: Resuming also tries failed families again. Cancelling is final, and keeps the orbits.
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {name: action, in: path, required: true, schema: {enum: [pause, resume, cancel]}}
      responses:
        "200": {$ref: "#/components/responses/Campaign"}
        default: {$ref: "#/components/responses/Error"}
  /api/families:
    get:
      summary: A page of the families whose ranges meet the selected ones
      parameters:
        - {$ref: "#/components/parameters/campaign"}
        - {$ref: "#/components/parameters/system"}
        - {$ref: "#/components/parameters/family"}
        - {$ref: "#/components/parameters/jacobi"}
        - {$ref: "#/components/parameters/period"}
        - {$ref: "#/components/parameters/stability"}
        - {$ref: "#/components/parameters/altitude"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/units"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: By campaign and name
          content:
            application/json:
              schema:
                type: object
                required: [families, next]
                properties:
                  families: {type: array, items: {$ref: "#/components/schemas/Family"}}
                  next: {$ref: "#/components/schemas/Next"}
                  notes: {$ref: "#/components/schemas/Notes"}
        default: {$ref: "#/components/responses/Error"}
  /api/orbits:
    get:
      summary: A page of orbits
      parameters:
        - {$ref: "#/components/parameters/campaign"}
        - {$ref: "#/components/parameters/system"}
        - {$ref: "#/components/parameters/family"}
        - {$ref: "#/components/parameters/kind"}
        - {$ref: "#/components/parameters/jacobi"}
        - {$ref: "#/components/parameters/period"}
        - {$ref: "#/components/parameters/stability"}
        - {$ref: "#/components/parameters/altitude"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/units"}
        - {$ref: "#/components/parameters/matrizant"}
        - {$ref: "#/components/parameters/multipliers"}
        - {$ref: "#/components/parameters/eigenvectors"}
        - {$ref: "#/components/parameters/columns"}
        - {$ref: "#/components/parameters/origin"}
        - {$ref: "#/components/parameters/frame"}
        - {$ref: "#/components/parameters/phase"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: By campaign, family and index
          content:
            application/json:
              schema:
                type: object
                required: [orbits, next]
                properties:
                  orbits: {type: array, items: {$ref: "#/components/schemas/Orbit"}}
                  next: {$ref: "#/components/schemas/Next"}
                  notes: {$ref: "#/components/schemas/Notes"}
        default: {$ref: "#/components/responses/Error"}
  /api/export:
    get:
      summary: All selected orbits, or a manifold, connections, tori or trajectories, streamed
      description: >-
        The bytes of `matrizant export`; spaces may come before JSON that is slow to begin. Eight run at once; one more
        gets 429. Over HTTP/1.0 the answer is made whole first, and gets 505 if that takes over 1 GiB or 50 s.
        With `manifold`, `connection`, `torus` or `trajectory`, `campaign`, `where` and the ranges pick among the lines; `system`,
        `family`, `kind`, `at`, `phase`, `matrizant`, `multipliers`, `eigenvectors` and JPL's formats are refused.
        A trajectory is by default in km, inertial and from its centre. The formats `oem`, `bsp` and `e` hold one
        trajectory, which `where` picks by the columns of the table `summary`.
      parameters:
        - {$ref: "#/components/parameters/campaign"}
        - {$ref: "#/components/parameters/system"}
        - {$ref: "#/components/parameters/family"}
        - {$ref: "#/components/parameters/kind"}
        - {$ref: "#/components/parameters/jacobi"}
        - {$ref: "#/components/parameters/period"}
        - {$ref: "#/components/parameters/stability"}
        - {$ref: "#/components/parameters/altitude"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/units"}
        - {$ref: "#/components/parameters/matrizant"}
        - {$ref: "#/components/parameters/multipliers"}
        - {$ref: "#/components/parameters/eigenvectors"}
        - {$ref: "#/components/parameters/columns"}
        - {$ref: "#/components/parameters/origin"}
        - {$ref: "#/components/parameters/frame"}
        - {$ref: "#/components/parameters/phase"}
        - {name: format, in: query, example: json, schema: {enum: [csv, json, parquet, jpl-csv, jpl-json, oem, bsp, e], default: csv}}
        - {name: samples, in: query, description: States along each orbit or trajectory, example: 3, schema: {type: integer}}
        - {$ref: "#/components/parameters/manifold"}
        - {$ref: "#/components/parameters/connection"}
        - {$ref: "#/components/parameters/torus"}
        - {$ref: "#/components/parameters/trajectory"}
        - name: cuts
          in: query
          description: With `manifold`, its crossings of the section in place of its trajectories
          schema: {type: boolean}
        - {name: table, in: query, description: "With `trajectory`", schema: {enum: [states, revolutions, eclipses, summary], default: states}}
      responses:
        "200":
          description: The table
          headers:
            Matrizant-Note: {description: "Each warning of the command, and the units of km and days", schema: {type: string}}
          content:
            text/csv: {schema: {type: string}}
            text/plain: {schema: {type: string}}
            application/octet-stream: {schema: {type: string}}
            application/vnd.apache.parquet: {schema: {type: string}}
            application/json:
              schema:
                oneOf: [{type: array, items: {$ref: "#/components/schemas/Orbit"}}, {$ref: "#/components/schemas/Jpl"}]
        default: {$ref: "#/components/responses/Error"}
  /api/structures:
    get:
      summary: The manifolds, searches for connections, families of tori and trajectories
      parameters: [{$ref: "#/components/parameters/campaign"}]
      responses:
        "200":
          description: By campaign and kind, and then in the order of the campaign's file
          content:
            application/json:
              schema:
                type: object
                required: [structures]
                properties:
                  structures: {type: array, items: {$ref: "#/components/schemas/Structure"}}
        default: {$ref: "#/components/responses/Error"}
  /api/drawing:
    get:
      summary: One of those, as points to draw
      description: >-
        What `matrizant plot` draws, by default in the rotating barycentric frame. No further trajectory is begun after 100,000
        points, and a cut of a search for connections that might take over 20 million steps of the integrator comes as
        dots; `notes` tells of both. One that is refused gets 400 with the reason.
      parameters:
        - {$ref: "#/components/parameters/oneCampaign"}
        - {name: kind, in: query, required: true, schema: {enum: [manifold, connection, torus, trajectory]}}
        - {name: name, in: query, required: true, description: As it is listed, schema: {type: string}}
        - {$ref: "#/components/parameters/units"}
        - name: cuts
          in: query
          description: The cuts of the manifolds, or the invariant circles, in place of the trajectories
          schema: {type: boolean}
        - {name: index, in: query, description: "Only the connection, torus or trajectory with this index", schema: {type: integer, minimum: 0}}
        - {name: origin, in: query, schema: {enum: [barycenter, primary, secondary], default: barycenter}}
        - {name: frame, in: query, description: Only a trajectory has the inertial one, schema: {enum: [rotating, inertial], default: rotating}}
        - name: limit
          in: query
          description: How many trajectories, connections, tori or pairs of cuts; by default as many as a plot has
          schema: {type: integer, minimum: 1, maximum: 200}
      responses:
        "200":
          description: The drawing
          content:
            application/json: {schema: {$ref: "#/components/schemas/Drawing"}}
        default: {$ref: "#/components/responses/Error"}
  /api/curve:
    get:
      summary: A family's special orbits and an even spread of the others, as rows of export columns
      parameters:
        - {$ref: "#/components/parameters/oneCampaign"}
        - {$ref: "#/components/parameters/oneFamily"}
        - {$ref: "#/components/parameters/jacobi"}
        - {$ref: "#/components/parameters/period"}
        - {$ref: "#/components/parameters/stability"}
        - {$ref: "#/components/parameters/altitude"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/units"}
        - {$ref: "#/components/parameters/columns"}
        - {name: limit, in: query, example: 10, schema: {type: integer, minimum: 2, maximum: 2000, default: 2000}}
      responses:
        "200":
          description: By index
          content:
            application/json:
              schema:
                type: object
                required: [fields, rows]
                properties:
                  fields: {type: array, items: {type: string}}
                  rows: {type: array, items: {type: array}}
                  axes:
                    type: object
                    description: The columns that suit the family. With `default` among `columns`, the rows have them
                    properties: {x: {type: string}, y: {type: string}}
                  members: {type: array, description: The exact ones that `at` asks for, items: {type: array}}
                  notes: {$ref: "#/components/schemas/Notes"}
        default: {$ref: "#/components/responses/Error"}
  /api/paths:
    get:
      summary: An even spread of a family's orbits, as points to draw
      parameters:
        - {$ref: "#/components/parameters/oneCampaign"}
        - {$ref: "#/components/parameters/oneFamily"}
        - {$ref: "#/components/parameters/jacobi"}
        - {$ref: "#/components/parameters/period"}
        - {$ref: "#/components/parameters/stability"}
        - {$ref: "#/components/parameters/altitude"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/units"}
        - {name: limit, in: query, example: 3, schema: {type: integer, minimum: 1, maximum: 200, default: 25}}
      responses:
        "200":
          description: By index
          content:
            application/json:
              schema:
                type: object
                required: [paths]
                properties:
                  paths: {type: array, items: {$ref: "#/components/schemas/Path"}}
        default: {$ref: "#/components/responses/Error"}
  /api/orbit:
    get:
      summary: One orbit, with its multipliers, its path and the families that start at it
      parameters:
        - {$ref: "#/components/parameters/oneCampaign"}
        - {$ref: "#/components/parameters/oneFamily"}
        - {name: index, in: query, example: 30, schema: {type: integer, default: 0}}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/where"}
        - {$ref: "#/components/parameters/units"}
        - {name: member, in: query, description: Which of those that `at` finds, schema: {type: integer, default: 0}}
      responses:
        "200":
          description: The orbit
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [orbit, physical, variables, axes, multipliers, path, bodies, equilibria, branches]
                properties:
                  orbit: {$ref: "#/components/schemas/Orbit"}
                  physical: {type: [object, "null"], description: The same in km and days}
                  variables: {type: array, items: {type: string}}
                  axes: {type: array, description: The variables that a point has, items: {type: string}}
                  multipliers: {type: array, description: Real and imaginary parts, items: {type: array}}
                  path: {$ref: "#/components/schemas/Path"}
                  bodies: {type: array, items: {$ref: "#/components/schemas/Place"}}
                  equilibria: {type: array, items: {$ref: "#/components/schemas/Place"}}
                  branches: {type: array, items: {type: string}}
                  units: {type: [string, "null"], description: The system's units of length and time in words}
        default: {$ref: "#/components/responses/Error"}
  /periodic_orbits.api:
    get:
      summary: The query of NASA/JPL's Three-Body Periodic Orbits API, over the catalog's built-in families
      parameters:
        - {name: sys, in: query, required: true, example: earth-moon, schema: {type: string}}
        - {name: family, in: query, required: true, example: lyapunov, schema: {type: string}}
        - {name: libr, in: query, required: true, description: For families that have one, example: 1, schema: {type: integer}}
        - {name: branch, in: query, description: "N, S, E, W, or a resonance's two digits", example: N, schema: {type: string}}
        - {name: jacobimin, in: query, example: 3, schema: {type: number}}
        - {name: jacobimax, in: query, example: -9, schema: {type: number}}
        - {name: periodmin, in: query, example: 3, schema: {type: number}}
        - {name: periodmax, in: query, example: 3, schema: {type: number}}
        - {name: periodunits, in: query, example: d, schema: {enum: [s, h, d, TU], default: TU}}
        - {name: stabmin, in: query, example: 100, schema: {type: number}}
        - {name: stabmax, in: query, example: 100, schema: {type: number}}
        - name: deep
          in: query
          description: Ours alone. Also the orbits that pass within a sixtieth of a body's radius of its centre
          example: true
          schema: {type: boolean}
      responses:
        "200":
          description: By Jacobi constant
          content:
            application/json: {schema: {$ref: "#/components/schemas/Jpl"}}
        default: {$ref: "#/components/responses/Error"}
  /api/workers:
    get:
      summary: The active coordinator's workers
      responses:
        "200":
          description: By address
          content:
            application/json:
              schema:
                type: object
                required: [workers]
                properties:
                  workers:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [address, threads, segments, draining]
                      properties:
                        address: {type: string}
                        threads: {type: integer}
                        segments: {type: integer, description: How many it holds now}
                        draining: {type: boolean}
        default: {$ref: "#/components/responses/Error"}
  /metrics:
    get:
      summary: Prometheus' text format
      security: []
      responses:
        "200": {$ref: "#/components/responses/Text"}
  /healthz:
    get:
      summary: Whether the process answers
      security: []
      responses:
        "200": {$ref: "#/components/responses/Text"}
  /readyz:
    get:
      summary: Whether the node is in a cluster and reaches its catalog
      security: []
      responses:
        "200": {$ref: "#/components/responses/Text"}
        "503": {$ref: "#/components/responses/Text"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    name: {name: name, in: path, required: true, schema: {type: string}}
    campaign: {name: campaign, in: query, example: [earth-moon], schema: {type: array, items: {type: string}}}
    family:
      name: family
      in: query
      description: A name, the part of several before a hyphen, or words such as "L2 halo"
      example: [lyapunov-l1]
      schema: {type: array, items: {type: string}}
    manifold:
      name: manifold
      in: query
      description: A name in a campaign's `manifolds`, or that before the @ of a sweep. Give one of manifold, connection, torus and trajectory
      schema: {type: string}
    connection:
      name: connection
      in: query
      description: A name in a campaign's `connections`, or that before the @ of a sweep. Give one of manifold, connection, torus and trajectory
      schema: {type: string}
    torus:
      name: torus
      in: query
      description: A name in a campaign's `tori`, or that before the @ of a sweep. Give one of manifold, connection, torus and trajectory
      schema: {type: string}
    trajectory:
      name: trajectory
      in: query
      description: A name in a campaign's `trajectories`. Give one of manifold, connection, torus and trajectory
      schema: {type: string}
    oneCampaign: {name: campaign, in: query, required: true, example: earth-moon, schema: {type: string}}
    oneFamily: {name: family, in: query, required: true, example: lyapunov-l1, schema: {type: string}}
    altitude: {name: altitude, in: query, example: 0.., schema: {$ref: "#/components/schemas/Interval"}}
    units:
      name: units
      in: query
      description: With km, ranges and columns are in km, km/s and days, and the columns' names say so
      example: normalised
      schema: {enum: [normalised, km], default: normalised}
    kind: {name: kind, in: query, example: [branch], schema: {type: array, items: {type: string}}}
    jacobi: {name: jacobi, in: query, example: 3..3.18, schema: {$ref: "#/components/schemas/Interval"}}
    period: {name: period, in: query, example: ..5, schema: {$ref: "#/components/schemas/Interval"}}
    stability: {name: stability, in: query, example: 1.5.., schema: {$ref: "#/components/schemas/Interval"}}
    matrizant:
      name: matrizant
      in: query
      description: Add the monodromy matrix and the corrections
      example: true
      schema: {type: boolean}
    multipliers:
      name: multipliers
      in: query
      description: Add every multiplier, with its exponent
      example: true
      schema: {type: boolean}
    eigenvectors:
      name: eigenvectors
      in: query
      description: Add the multipliers with their eigenvectors
      example: true
      schema: {type: boolean}
    system: {name: system, in: query, description: "A named system, or hill", example: earth-moon, schema: {type: string}}
    where:
      name: where
      in: query
      description: Any column, with a range or a value
      example: [perilune=2000km..]
      schema: {type: array, items: {type: string}}
    at:
      name: at
      in: query
      description: The exact members at a value of any column
      example: [jacobi=3.17nd]
      schema: {type: array, items: {type: string}}
    columns:
      name: columns
      in: query
      description: Only these, with commas between them; `default` stands for the usual ones
      example: default,Az
      schema: {type: string}
    origin: {name: origin, in: query, example: secondary, schema: {enum: [barycenter, primary, secondary]}}
    frame: {name: frame, in: query, example: inertial, schema: {enum: [rotating, inertial]}}
    phase:
      name: phase
      in: query
      description: periapsis, apoapsis, a fraction of the period, or a time
      example: periapsis
      schema: {type: string}
    limit: {name: limit, in: query, example: 10, schema: {type: integer, minimum: 1, maximum: 5000, default: 100}}
    cursor: {name: cursor, in: query, description: The `next` of the page before, schema: {type: string}}
  responses:
    Text:
      description: Plain text
      content:
        text/plain: {schema: {type: string}}
    Error:
      description: 400 bad input, 401 token, 403 other site, 404, 409 conflict, 413, 429, 503 catalog or coordinator away
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {type: string}
    Campaign:
      description: The campaign as it stands
      content:
        application/json: {schema: {$ref: "#/components/schemas/Campaign"}}
    Submitted:
      description: What submitting did
      content:
        application/json:
          schema:
            type: object
            required: [outcome, campaign]
            properties:
              outcome: {enum: [created, extended, unchanged]}
              campaign: {$ref: "#/components/schemas/Campaign"}
  schemas:
    Interval: {type: string, description: "MIN..MAX, MIN.. or ..MAX, ends included. An end may have a unit, as in 5..8d"}
    Notes: {type: array, description: "Warnings, the units of km and days, and members that were missed", items: {type: string}}
    Next: {type: [string, "null"], description: "The cursor of the next page, if there is one"}
    Campaign:
      type: object
      additionalProperties: false
      required: [name, state, families, orbits, numerics, serverNumerics, warning, failedTasks, tasks]
      properties:
        name: {type: string}
        state:
          description: Only a server that is no coordinator says `interrupted`, of a campaign on which no process works
          enum: [running, interrupted, paused, cancelled, done]
        families: {type: object, description: How many are in each state, additionalProperties: {type: integer}}
        orbits: {type: integer}
        numerics: {type: array, description: The numerics versions that have computed it, items: {type: integer}}
        serverNumerics: {type: integer, description: The version that would go on with it}
        warning: {type: [string, "null"], description: Null unless another version has computed some of it}
        failedTasks: {type: array, description: "The first ten of its work other than families that has failed, with the causes", items: {type: string}}
        tasks: {type: array, description: Its work other than families, items: {$ref: "#/components/schemas/TaskCount"}}
    TaskState: {description: "`waiting` is for the families", enum: [waiting, open, done, failed, refused]}
    TaskCount:
      type: object
      description: How many parts of a campaign's work of one kind are in one state
      additionalProperties: false
      required: [kind, state, parts, results]
      properties:
        kind: {type: string, description: "Such as manifolds, connections or tori"}
        state: {$ref: "#/components/schemas/TaskState"}
        parts: {type: integer}
        results: {type: integer, description: The items that they have stored}
    Removal:
      type: object
      additionalProperties: false
      required: [campaign, whole, families, orbits]
      properties:
        campaign: {type: string}
        whole: {type: boolean, description: Whether the campaign itself goes}
        families: {type: array, items: {type: string}}
        orbits: {type: integer}
    TaskRemoval:
      type: object
      description: The answer to `manifold`, `connection`, `torus` or `trajectory`
      additionalProperties: false
      required: [campaign, kind, names, results]
      properties:
        campaign: {type: string}
        kind: {enum: [manifolds, connections, tori, trajectories]}
        names: {type: array, items: {type: string}}
        results: {type: integer, description: The items that they have stored}
    Structure:
      type: object
      additionalProperties: false
      required: [campaign, kind, name, state, results, notes]
      properties:
        campaign: {type: string}
        kind: {enum: [manifold, connection, torus, trajectory]}
        name: {type: string}
        state: {$ref: "#/components/schemas/TaskState"}
        results: {type: string, description: "In words, such as 400 trajectories; empty before it has begun"}
        notes: {type: array, description: "Why it has ended or is refused, and what it may lack", items: {type: string}}
    Drawing:
      type: object
      additionalProperties: false
      required: [curves, columns, plane, section, results, values, bodies, equilibria, km, notes]
      properties:
        curves:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [role, label, index, dots, points]
            properties:
              role: {enum: [orbit, unstable, stable, strand, circle, ballistic, crossing]}
              label: {type: string, description: "For a legend; of a crossing, its index and any manoeuvre"}
              index: {type: integer, description: "The export's number of its trajectory, connection or torus, or -1"}
              dots: {type: boolean, description: Whether its points are not to be joined}
              points:
                type: array
                description: Three positions, of which those beyond `columns` are 0; with `cuts`, whole states
                items: {type: array, items: {type: number}}
        columns: {type: array, description: The export's names for the components of a point, items: {type: string}}
        plane: {type: array, description: The two of those that show cuts best, maxItems: 2, items: {type: string}}
        section: {type: string, description: Empty where there is none}
        results: {type: integer, description: "How many trajectories, connections or tori it has in all"}
        values: {type: [object, "null"], description: "Without `cuts`, the export's line where one connection or torus is drawn; of one trajectory, its summary"}
        bodies: {type: array, items: {$ref: "#/components/schemas/Place"}}
        equilibria: {type: array, items: {$ref: "#/components/schemas/Place"}}
        km: {type: [number, "null"], description: In a unit of the positions}
        notes: {type: array, description: What is left out, items: {type: string}}
    Family:
      type: object
      additionalProperties: false
      required: [campaign, name, state, orbits, ranges, backward, forward, parent, birth, tile, unlocated]
      properties:
        campaign: {type: string}
        name: {type: string}
        state: {enum: [open, done, stalled, failed, absent]}
        orbits: {type: integer}
        ranges:
          type: object
          additionalProperties:
            type: object
            required: [min, max]
            properties: {min: {type: number}, max: {type: number}}
        backward: {$ref: "#/components/schemas/End"}
        forward: {$ref: "#/components/schemas/End"}
        parent: {type: [string, "null"]}
        birth: {type: [integer, "null"], description: The index in the parent of the orbit at which it starts}
        tile: {type: boolean, description: Whether it is a tile of a search}
        unlocated: {type: integer, description: How many of its bifurcations could not be located}
    Path:
      type: object
      required: [index, stability, points]
      properties:
        points: {type: array, items: {type: array, minItems: 3, maxItems: 3}}
    Place:
      type: object
      description: Its label is its name for people, such as Moon
      required: [name, label, position, radius]
    Jpl:
      type: object
      description: >-
        With fields and data, or with a warning when nothing matches or the family has not been computed. `omitted` tells
        of deep passes, and `note` of a family that is not finished
      required: [signature, count]
      properties:
        count: {type: string}
        data: {type: array, items: {type: array, minItems: 9, maxItems: 9}}
    End:
      type: [object, "null"]
      description: Null while the side is open
      required: [reason, detail]
      properties:
        reason: {enum: [limit, closed, joined, equilibrium, collision, stalled, failed, absent, homoclinic]}
        detail: {type: string}
    Orbit:
      type: object
      description: The columns of an export, which include the system's parameters and variables
      properties:
        campaign: {type: string}
        family: {type: string}
        index: {type: integer}
        kind: {type: string}
        period: {type: number}
      additionalProperties: {type: [number, string, "null"]}
