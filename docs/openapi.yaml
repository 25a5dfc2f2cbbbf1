openapi: 3.0.3
info:
  title: Deadband API
  version: '1'
  description: All that a page can do. Money is a string of pounds; instants are UTC.
paths:
  /api/v1/accessions/:
    get:
      operationId: accessions_list
      description: |-
        Your company signs up to each service once: by Form B, or for STOR by the framework agreement.

        Scope: view.
      summary: List accessions
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: service
        schema:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          x-spec-enum-id: eee9196b60584fef
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment (DC)
          * `DM` - Dynamic Moderation (DM)
          * `DR` - Dynamic Regulation (DR)
          * `BR` - Balancing Reserve (BR)
          * `QR` - Quick Reserve (QR)
          * `SR` - Slow Reserve (SR)
          * `STOR` - Short Term Operating Reserve (STOR)
      - in: query
        name: sort
        schema:
          enum:
          - service
          - -service
          - company
          - -company
          - signed_on
          - -signed_on
          - signatory
          - -signatory
          - file_name
          - -file_name
          type: string
          x-spec-enum-id: dabd4714b81d2032
          minLength: 1
        description: |-
          * `service` - service
          * `-service` - -service
          * `company` - company
          * `-company` - -company
          * `signed_on` - signed_on
          * `-signed_on` - -signed_on
          * `signatory` - signatory
          * `-signatory` - -signatory
          * `file_name` - file_name
          * `-file_name` - -file_name
      tags:
      - accessions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: accessions_create
      description: 'Scope: register.'
      summary: Add a signed form
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - accessions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AccessionsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/accessions/{id}/:
    get:
      operationId: accessions_retrieve
      description: |-
        Your company signs up to each service once: by Form B, or for STOR by the framework agreement.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accessions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/accessions/{id}/file/:
    get:
      operationId: accessions_file
      description: 'Scope: view.'
      summary: Download
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accessions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/adjustments/:
    get:
      operationId: adjustments_list
      description: |-
        Changes to invoiced months, and interest. Each goes on the company's next statement.

        Scope: view.
      summary: List adjustments and interest
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: invoice
        schema:
          type: integer
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - description
          - -description
          - company
          - -company
          - amount
          - -amount
          - carried_to
          - -carried_to
          type: string
          x-spec-enum-id: 611fb4d57364e024
          minLength: 1
        description: |-
          * `description` - description
          * `-description` - -description
          * `company` - company
          * `-company` - -company
          * `amount` - amount
          * `-amount` - -amount
          * `carried_to` - carried_to
          * `-carried_to` - -carried_to
      tags:
      - adjustments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdjustmentsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/adjustments/{id}/:
    get:
      operationId: adjustments_retrieve
      description: |-
        Changes to invoiced months, and interest. Each goes on the company's next statement.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - adjustments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdjustmentsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/agent-grants/:
    get:
      operationId: agent_grants_list
      description: |-
        An agent's people can act for your company, though never manage its people, details or webhooks.

        Scope: view.
      summary: List agents
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: role
        schema:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          type: string
          x-spec-enum-id: 308684c894008127
          minLength: 1
        description: |-
          * `administrator` - Company administrator
          * `trader` - Trader
          * `analyst` - Analyst
          * `viewer` - Viewer
      - in: query
        name: sort
        schema:
          enum:
          - granted_at
          - -granted_at
          - agent__name
          - -agent__name
          - company__name
          - -company__name
          - role
          - -role
          type: string
          x-spec-enum-id: ea2b13823f9a4d1a
          minLength: 1
        description: |-
          * `granted_at` - granted_at
          * `-granted_at` - -granted_at
          * `agent__name` - agent__name
          * `-agent__name` - -agent__name
          * `company__name` - company__name
          * `-company__name` - -company__name
          * `role` - role
          * `-role` - -role
      tags:
      - agent-grants
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgentGrantsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: agent_grants_create
      description: 'Scope: administer.'
      summary: Appoint an agent
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - agent-grants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgentGrantsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgentGrantsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/agent-grants/{id}/:
    get:
      operationId: agent_grants_retrieve
      description: |-
        An agent's people can act for your company, though never manage its people, details or webhooks.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - agent-grants
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgentGrantsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/agent-grants/{id}/withdraw/:
    post:
      operationId: agent_grants_withdraw
      description: |-
        The agent's sessions and tokens for your company stop working at once.

        Scope: administer.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - agent-grants
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgentGrantsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/alerts/:
    get:
      operationId: alerts_list
      description: |-
        Trouble that can still be stopped. Each stays open until its cause has gone.

        Scope: view.
      summary: List alerts
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          enum:
          - data-overdue
          - penalty
          - margin
          - energy
          - instruction
          type: string
          x-spec-enum-id: 8e079011bf424e30
          minLength: 1
        description: |-
          * `data-overdue` - Data overdue
          * `penalty` - K below 1
          * `margin` - Margin shrinking
          * `energy` - Energy short
          * `instruction` - Not acknowledged
      - in: query
        name: open
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - raised_at
          - -raised_at
          - unit
          - -unit
          - kind
          - -kind
          - message
          - -message
          type: string
          x-spec-enum-id: 214f53cca35f73fa
          minLength: 1
        description: |-
          * `raised_at` - raised_at
          * `-raised_at` - -raised_at
          * `unit` - unit
          * `-unit` - -unit
          * `kind` - kind
          * `-kind` - -kind
          * `message` - message
          * `-message` - -message
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - alerts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/alerts/{id}/:
    get:
      operationId: alerts_retrieve
      description: |-
        Trouble that can still be stopped. Each stays open until its cause has gone.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - alerts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/allocations/:
    get:
      operationId: allocations_list
      description: |-
        Each asset's share in a unit, between dates. A unit's assets lie in one GSP group.

        Scope: view.
      summary: List allocations
      parameters:
      - in: query
        name: asset
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - id
          - -id
          - unit
          - -unit
          - asset
          - -asset
          - share_percent
          - -share_percent
          - first_day
          - -first_day
          - last_day
          - -last_day
          type: string
          x-spec-enum-id: 4c8194b7088a2c5c
          minLength: 1
        description: |-
          * `id` - id
          * `-id` - -id
          * `unit` - unit
          * `-unit` - -unit
          * `asset` - asset
          * `-asset` - -asset
          * `share_percent` - share_percent
          * `-share_percent` - -share_percent
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `last_day` - last_day
          * `-last_day` - -last_day
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - allocations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AllocationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: allocations_create
      description: 'Scope: register.'
      summary: Allocate an asset
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - allocations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AllocationsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AllocationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/allocations/{id}/:
    get:
      operationId: allocations_retrieve
      description: |-
        Each asset's share in a unit, between dates. A unit's assets lie in one GSP group.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - allocations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AllocationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: allocations_update
      description: |-
        To change a share from a date, end this allocation on the day before and make another.

        Scope: register.
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - allocations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAllocationsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AllocationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: allocations_delete
      description: |-
        The unit's earlier versions keep their record of it.

        Scope: register.
      summary: Remove
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - allocations
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/:
    get:
      operationId: applications_list
      description: |-
        A unit may sell only the services and MW that the operator has approved for it.

        Scope: view.
      summary: List applications
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: service
        schema:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          x-spec-enum-id: eee9196b60584fef
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment (DC)
          * `DM` - Dynamic Moderation (DM)
          * `DR` - Dynamic Regulation (DR)
          * `BR` - Balancing Reserve (BR)
          * `QR` - Quick Reserve (QR)
          * `SR` - Slow Reserve (SR)
          * `STOR` - Short Term Operating Reserve (STOR)
      - in: query
        name: sort
        schema:
          enum:
          - id
          - -id
          - unit
          - -unit
          - unit__company
          - -unit__company
          - service
          - -service
          - status
          - -status
          - submitted_at
          - -submitted_at
          type: string
          x-spec-enum-id: dfee32a310a359b3
          minLength: 1
        description: |-
          * `id` - id
          * `-id` - -id
          * `unit` - unit
          * `-unit` - -unit
          * `unit__company` - unit__company
          * `-unit__company` - -unit__company
          * `service` - service
          * `-service` - -service
          * `status` - status
          * `-status` - -status
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
      - in: query
        name: status
        schema:
          enum:
          - draft
          - submitted
          - queried
          - approved
          - rejected
          - suspended
          - withdrawn
          - superseded
          type: string
          x-spec-enum-id: 4a6f0ec6020ae674
          minLength: 1
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `queried` - Queried
          * `approved` - Approved
          * `rejected` - Rejected
          * `suspended` - Suspended
          * `withdrawn` - Withdrawn
          * `superseded` - Superseded
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: applications_create
      description: |-
        This starts a draft, whose page lists what is still needed. To add MW to an approval, apply again.

        Scope: register.
      summary: Apply for a service
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/:
    get:
      operationId: applications_retrieve
      description: |-
        A unit may sell only the services and MW that the operator has approved for it.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: applications_update
      description: 'Scope: register.'
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedApplicationsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/answer/:
    post:
      operationId: applications_answer
      description: |-
        Attach any new evidence first. The answer sends the application back to the operator.

        Scope: register.
      summary: Answer
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsAnswerRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/approve/:
    post:
      operationId: applications_approve
      description: |-
        This closes any open query, and the unit can bid at once.

        Scope: operate.
      summary: Approve
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/attach/:
    post:
      operationId: applications_attach
      description: 'Scope: register.'
      summary: Attach evidence
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ApplicationsAttachRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceFilesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/certificate/:
    get:
      operationId: applications_certificate
      description: |-
        Appendix D as a PDF, filled from the unit's tests, for the independent expert to sign.

        Scope: view.
      summary: Test certificate
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/close-queries/:
    post:
      operationId: applications_close_queries
      description: 'Scope: operate.'
      summary: Close queries
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/query/:
    post:
      operationId: applications_query
      description: |-
        The unit cannot bid for any service until you close the query or decide the application.

        Scope: operate.
      summary: Query
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsQueryRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/reinstate/:
    post:
      operationId: applications_reinstate
      description: 'Scope: operate.'
      summary: Lift the suspension
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/reject/:
    post:
      operationId: applications_reject
      description: 'Scope: operate.'
      summary: Reject
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsRejectRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/requirements/:
    get:
      operationId: applications_requirements
      description: |-
        Everything that the application needs, and whether it has it.

        Scope: view.
      summary: Requirements
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/submit/:
    post:
      operationId: applications_submit
      description: |-
        The operator is told, and the application can no longer be edited unless they query it.

        Scope: register.
      summary: Submit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/suspend/:
    post:
      operationId: applications_suspend
      description: |-
        The unit cannot bid for this service, and its standing bids for it are left out of auctions.

        Scope: operate.
      summary: Suspend
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsSuspendRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/{id}/withdraw/:
    post:
      operationId: applications_withdraw
      description: |-
        This cannot be undone. Contracts already won still stand.

        Scope: register.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - applications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/applications/record/:
    post:
      operationId: applications_record
      description: |-
        For an approval that was given outside this portal. It takes effect at once, with no evidence.

        Scope: operate.
      summary: Record an approval
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationsRecordRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/assets/:
    get:
      operationId: assets_list
      description: |-
        The plant behind your units: batteries, generators and loads.

        Scope: view.
      summary: List assets
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: gsp_group
        schema:
          enum:
          - _A
          - _B
          - _C
          - _D
          - _E
          - _F
          - _G
          - _H
          - _J
          - _K
          - _L
          - _M
          - _N
          - _P
          type: string
          x-spec-enum-id: d840e33de8e14751
          minLength: 1
        description: |-
          * `_A` - _A Eastern
          * `_B` - _B East Midlands
          * `_C` - _C London
          * `_D` - _D Merseyside and North Wales
          * `_E` - _E Midlands
          * `_F` - _F Northern
          * `_G` - _G North Western
          * `_H` - _H Southern
          * `_J` - _J South Eastern
          * `_K` - _K South Wales
          * `_L` - _L South Western
          * `_M` - _M Yorkshire
          * `_N` - _N South Scotland
          * `_P` - _P North Scotland
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - company
          - -company
          - technology
          - -technology
          - generation_mw
          - -generation_mw
          - demand_mw
          - -demand_mw
          - energy_mwh
          - -energy_mwh
          - gsp_group
          - -gsp_group
          - postcode
          - -postcode
          type: string
          x-spec-enum-id: 922e79f7d809df3b
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `company` - company
          * `-company` - -company
          * `technology` - technology
          * `-technology` - -technology
          * `generation_mw` - generation_mw
          * `-generation_mw` - -generation_mw
          * `demand_mw` - demand_mw
          * `-demand_mw` - -demand_mw
          * `energy_mwh` - energy_mwh
          * `-energy_mwh` - -energy_mwh
          * `gsp_group` - gsp_group
          * `-gsp_group` - -gsp_group
          * `postcode` - postcode
          * `-postcode` - -postcode
      - in: query
        name: technology
        schema:
          enum:
          - battery
          - pumped-storage
          - hydro
          - gas-turbine
          - engine
          - steam
          - wind
          - solar
          - demand
          - other
          type: string
          x-spec-enum-id: 4f579969aec44e6d
          minLength: 1
        description: |-
          * `battery` - Battery
          * `pumped-storage` - Pumped storage
          * `hydro` - Hydro
          * `gas-turbine` - Gas turbine
          * `engine` - Reciprocating engine
          * `steam` - Steam turbine
          * `wind` - Wind
          * `solar` - Solar
          * `demand` - Demand response
          * `other` - Other
      tags:
      - assets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: assets_create
      description: 'Scope: register.'
      summary: Register an asset
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - assets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssetsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/assets/{id}/:
    get:
      operationId: assets_retrieve
      description: |-
        The plant behind your units: batteries, generators and loads.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - assets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: assets_update
      description: |-
        This makes a new version of the asset, and of each unit that it is in.

        Scope: register.
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - assets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAssetsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: assets_delete
      description: 'Scope: register.'
      summary: Delete
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - assets
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/assets/spreadsheet/:
    get:
      operationId: assets_spreadsheet
      description: 'Scope: view.'
      summary: Spreadsheet template
      tags:
      - assets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/assets/upload/:
    post:
      operationId: assets_upload
      description: |-
        Assets, with their units and allocations. Either every row is saved or none is.

        Scope: register.
      summary: Import a spreadsheet
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - assets
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AssetsUploadRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/:
    get:
      operationId: auctions_list
      description: |-
        One a day, for response and reserve together. The gate closes at 14:00 on the day before.

        Scope: view.
      summary: List auctions
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - day
          - -day
          - status
          - -status
          - closes_at
          - -closes_at
          - results_due_at
          - -results_due_at
          type: string
          x-spec-enum-id: 37f474251f904faa
          minLength: 1
        description: |-
          * `day` - day
          * `-day` - -day
          * `status` - status
          * `-status` - -status
          * `closes_at` - closes_at
          * `-closes_at` - -closes_at
          * `results_due_at` - results_due_at
          * `-results_due_at` - -results_due_at
      - in: query
        name: status
        schema:
          enum:
          - scheduled
          - open
          - closed
          - clearing
          - failed
          - verified
          - publishing
          - published
          type: string
          x-spec-enum-id: a17c4366e0d7646a
          minLength: 1
        description: |-
          * `scheduled` - Scheduled
          * `open` - Open
          * `closed` - Closed
          * `clearing` - Clearing
          * `failed` - Failed
          * `verified` - Verified
          * `publishing` - Publishing
          * `published` - Published
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuctionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/:
    get:
      operationId: auctions_retrieve
      description: |-
        One a day, for response and reserve together. The gate closes at 14:00 on the day before.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/bid/:
    post:
      operationId: auctions_bid
      description: |-
        Replaces all of the unit's baskets, or none. The same baskets again get the same receipt.

        Scope: trade.
      summary: Submit a unit's day
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BidRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Entered'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/bids/:
    get:
      operationId: auctions_bids
      description: |-
        Your standing baskets, as a spreadsheet that can be edited and uploaded.

        Scope: view.
      summary: Your bids
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/clear/:
    post:
      operationId: auctions_clear
      description: |-
        Runs the auction and verifies the result. Nothing is awarded until you publish it.

        Scope: operate.
      summary: Clear
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/clone/:
    post:
      operationId: auctions_clone
      description: |-
        Copies a unit's baskets to other units and days, replacing what they had.

        Scope: trade.
      summary: Clone
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsCloneRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Entered'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/copy-buy-orders/:
    post:
      operationId: auctions_copy_buy_orders
      description: |-
        Replaces all of the auction's buy orders with another day's.

        Scope: operate.
      summary: Copy buy orders
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsCopyBuyOrdersRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/file/:
    get:
      operationId: auctions_file
      description: |-
        One of the four files of a published auction. As on the Data Portal, they cover the whole market.

        Scope: view.
      summary: Data Portal file
      parameters:
      - in: query
        name: file
        schema:
          enum:
          - sell-orders
          - buy-orders
          - summary
          - results-by-unit
          type: string
          x-spec-enum-id: 368921e5df47283c
          minLength: 1
        description: |-
          * `sell-orders` - Sell orders
          * `buy-orders` - Buy orders
          * `summary` - Summary
          * `results-by-unit` - Results by unit
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/import-buy-orders/:
    post:
      operationId: auctions_import_buy_orders
      description: |-
        Replaces all of the auction's buy orders.

        Scope: operate.
      summary: Import buy orders
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AuctionsImportBuyOrdersRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/move-gate/:
    post:
      operationId: auctions_move_gate
      description: |-
        Closes the gate now, or at another time, and tells those who have bid. Clearing starts when it closes.

        Scope: operate.
      summary: Move the gate
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsMoveGateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/publish/:
    post:
      operationId: auctions_publish
      description: |-
        Awards the contracts, tells each bidder, and makes every order public. This cannot be undone.

        Scope: operate.
      summary: Publish
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Auction'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/result/:
    get:
      operationId: auctions_result
      description: |-
        Prices and volumes. The operator can see them before publishing.

        Scope: view.
      summary: Result
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/upload-bids/:
    post:
      operationId: auctions_upload_bids
      description: |-
        Replaces the whole day of each unit in the file. If any row is wrong, nothing changes.

        Scope: trade.
      summary: Upload bids
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AuctionsUploadBidsRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Entered'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/windows/:
    get:
      operationId: auctions_windows
      description: |-
        The numbered windows of each service on this day.

        Scope: view.
      summary: Windows
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/auctions/{id}/withdraw/:
    post:
      operationId: auctions_withdraw
      description: |-
        Withdraws all of a unit's baskets for this day.

        Scope: trade.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/audit-trail/:
    get:
      operationId: audit_trail_list
      description: |-
        Who changed what, and when.

        Scope: view.
      summary: List audit trail
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - at
          - -at
          - who
          - -who
          - action
          - -action
          - record
          - -record
          - company
          - -company
          type: string
          x-spec-enum-id: 4bdcc779738dbcca
          minLength: 1
        description: |-
          * `at` - at
          * `-at` - -at
          * `who` - who
          * `-who` - -who
          * `action` - action
          * `-action` - -action
          * `record` - record
          * `-record` - -record
          * `company` - company
          * `-company` - -company
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - audit-trail
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditTrailPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/audit-trail/{id}/:
    get:
      operationId: audit_trail_retrieve
      description: |-
        Who changed what, and when.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - audit-trail
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditTrailRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/:
    get:
      operationId: baselines_list
      description: |-
        What each non-BM unit means to run at, period by period. A BM unit's baseline is its PN, from Elexon's data.

        Scope: view.
      summary: List baselines
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: is_current
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - energy_mwh
          - -energy_mwh
          - submitted_at
          - -submitted_at
          - is_current
          - -is_current
          type: string
          x-spec-enum-id: 3f208acdfbb6e398
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `energy_mwh` - energy_mwh
          * `-energy_mwh` - -energy_mwh
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
          * `is_current` - is_current
          * `-is_current` - -is_current
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - baselines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BaselinesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: baselines_create
      description: |-
        It is checked for its deadline and its ramp, and is taken whole or not at all.

        Scope: submit.
      summary: Submit a baseline
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - baselines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BaselinesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BaselinesRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/:
    get:
      operationId: baselines_retrieve
      description: |-
        What each non-BM unit means to run at, period by period. A BM unit's baseline is its PN, from Elexon's data.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - baselines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BaselinesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/day/:
    get:
      operationId: baselines_day
      description: |-
        The baseline or PN, any acceptances, and the export and import levels that the contracts add to it.

        Scope: view.
      summary: A unit's day
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
        description: Today, if it is left out.
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - baselines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/segments/:
    post:
      operationId: baselines_segments
      description: |-
        The same as submitting a baseline, with each straight line given by its two ends.

        Scope: submit.
      summary: Submit lines
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - baselines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SegmentsRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BaselinesRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baskets/:
    get:
      operationId: baskets_list
      description: |-
        Your standing bids. No one outside your company sees one before its auction's results.

        Scope: view.
      summary: List baskets
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: service
        schema:
          enum:
          - Response
          - Balancing Reserve
          - Quick Reserve
          - Slow Reserve
          type: string
          x-spec-enum-id: e6210cbf047ef28b
          minLength: 1
        description: |-
          * `Response` - Response
          * `Balancing Reserve` - Balancing Reserve
          * `Quick Reserve` - Quick Reserve
          * `Slow Reserve` - Slow Reserve
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - unit
          - -unit
          - start
          - -start
          - orders
          - -orders
          - family
          - -family
          - status
          - -status
          type: string
          x-spec-enum-id: a2d8bffee8966c9e
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `unit` - unit
          * `-unit` - -unit
          * `start` - start
          * `-start` - -start
          * `orders` - orders
          * `-orders` - -orders
          * `family` - family
          * `-family` - -family
          * `status` - status
          * `-status` - -status
      - in: query
        name: status
        schema:
          enum:
          - entered
          - accepted
          - rejected
          - excluded
          type: string
          x-spec-enum-id: 364998939832acb0
          minLength: 1
        description: |-
          * `entered` - Entered
          * `accepted` - Accepted
          * `rejected` - Rejected
          * `excluded` - Excluded
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - baskets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BasketsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baskets/{id}/:
    get:
      operationId: baskets_retrieve
      description: |-
        Your standing bids. No one outside your company sees one before its auction's results.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - baskets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BasketsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: baskets_delete
      description: |-
        The unit's other baskets stand, under a new receipt and with new ids.

        Scope: trade.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - baskets
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baskets/{id}/clone/:
    post:
      operationId: baskets_clone
      description: |-
        Copies of a looped basket join its family.

        Scope: trade.
      summary: Clone to other windows
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - baskets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BasketsCloneRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Entered'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/blocks/:
    get:
      operationId: blocks_list
      description: |-
        What each contract earned over its EFA block or reserve window.

        Scope: view.
      summary: List blocks
      parameters:
      - in: query
        name: at_risk
        schema:
          type: boolean
      - in: query
        name: cause
        schema:
          type: string
          minLength: 1
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: contract
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: lost
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          x-spec-enum-id: 05ffe04c1592641f
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
          * `STOR` - STOR
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - product
          - -product
          - earned
          - -earned
          - lost
          - -lost
          - at_risk
          - -at_risk
          - k
          - -k
          - status
          - -status
          - reason
          - -reason
          type: string
          x-spec-enum-id: 800d7c0661ef222f
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `earned` - earned
          * `-earned` - -earned
          * `lost` - lost
          * `-lost` - -lost
          * `at_risk` - at_risk
          * `-at_risk` - -at_risk
          * `k` - k
          * `-k` - -k
          * `status` - status
          * `-status` - -status
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: status
        schema:
          enum:
          - awaiting
          - withheld
          - paid
          - reduced
          - lost
          - excused
          - unmonitored
          - void
          type: string
          x-spec-enum-id: a5a3777a38aaf0bf
          minLength: 1
        description: |-
          * `awaiting` - Awaiting data
          * `withheld` - Withheld
          * `paid` - Paid in full
          * `reduced` - Reduced
          * `lost` - Lost
          * `excused` - Excused
          * `unmonitored` - Unmonitored
          * `void` - Void
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - blocks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WindowsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/blocks/{id}/:
    get:
      operationId: blocks_retrieve
      description: |-
        What each contract earned over its EFA block or reserve window.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - blocks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WindowsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/blocks/{id}/chart/:
    get:
      operationId: blocks_chart
      description: |-
        The block as a Plotly figure, thinned to a few thousand points unless the span is short.

        Scope: view.
      summary: Chart
      parameters:
      - in: query
        name: from
        schema:
          type: string
          format: date-time
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: to
        schema:
          type: string
          format: date-time
      tags:
      - blocks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/blocks/summary/:
    get:
      operationId: blocks_summary
      description: |-
        Pounds earned, lost and at risk over recent days, the data still missing, and the worst blocks.

        Scope: view.
      summary: Summary
      parameters:
      - in: query
        name: days
        schema:
          type: integer
          maximum: 31
          minimum: 1
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: The last day; today if it is left out.
      tags:
      - blocks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/buy-orders/:
    get:
      operationId: buy_orders_list
      description: |-
        What the operator seeks, and the most it will pay. Providers see them once results are published.

        Scope: view.
      summary: List buy orders
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          x-spec-enum-id: 1f495a225a7cb475
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - product
          - -product
          - mw
          - -mw
          - price
          - -price
          - paradoxical
          - -paradoxical
          - ratio
          - -ratio
          type: string
          x-spec-enum-id: 092eecc3b10102b1
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `product` - product
          * `-product` - -product
          * `mw` - mw
          * `-mw` - -mw
          * `price` - price
          * `-price` - -price
          * `paradoxical` - paradoxical
          * `-paradoxical` - -paradoxical
          * `ratio` - ratio
          * `-ratio` - -ratio
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - buy-orders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuyOrdersPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: buy_orders_create
      description: 'Scope: operate.'
      summary: Add buy orders
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - buy-orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BuyOrdersCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuyOrdersRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/buy-orders/{id}/:
    get:
      operationId: buy_orders_retrieve
      description: |-
        What the operator seeks, and the most it will pay. Providers see them once results are published.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - buy-orders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuyOrdersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: buy_orders_update
      description: |-
        If the auction has been cleared, it will have to be cleared again.

        Scope: operate.
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - buy-orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBuyOrdersUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuyOrdersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: buy_orders_delete
      description: 'Scope: operate.'
      summary: Remove
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - buy-orders
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/calendar-feeds/:
    get:
      operationId: calendar_feeds_list
      description: |-
        When statements, disputes, invoices and payments fall due.

        Scope: view.
      summary: List calendar
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - user__name
          - -user__name
          - created_at
          - -created_at
          type: string
          x-spec-enum-id: 85d0b0a54b8617f7
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `user__name` - user__name
          * `-user__name` - -user__name
          * `created_at` - created_at
          * `-created_at` - -created_at
      tags:
      - calendar-feeds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarFeedsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: calendar_feeds_create
      description: |-
        Gives a secret address, once, that a calendar program can fetch without signing in. It shows no amounts.

        Scope: view.
      summary: Subscribe
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - calendar-feeds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalendarFeedsCreateRequest'
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarFeedsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/calendar-feeds/{id}/:
    get:
      operationId: calendar_feeds_retrieve
      description: |-
        When statements, disputes, invoices and payments fall due.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calendar-feeds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarFeedsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/calendar-feeds/{id}/revoke/:
    post:
      operationId: calendar_feeds_revoke
      description: |-
        The address stops working at once.

        Scope: view.
      summary: Revoke
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calendar-feeds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarFeedsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/calendar-feeds/deadlines/:
    get:
      operationId: calendar_feeds_deadlines
      description: |-
        Every deadline of the calendar, soonest first.

        Scope: view.
      summary: Deadlines
      tags:
      - calendar-feeds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/calendar-feeds/ics/:
    get:
      operationId: calendar_feeds_ics
      description: |-
        The calendar as it stands, in iCalendar form.

        Scope: view.
      summary: Download .ics
      tags:
      - calendar-feeds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/:
    get:
      operationId: companies_list
      description: |-
        Registered details, VAT number, bank account and self-billing agreement.

        Scope: view.
      summary: List companies
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - status
          - -status
          - registered_number
          - -registered_number
          - primary_user
          - -primary_user
          - created_at
          - -created_at
          type: string
          x-spec-enum-id: 38d17da1b60337c4
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `status` - status
          * `-status` - -status
          * `registered_number` - registered_number
          * `-registered_number` - -registered_number
          * `primary_user` - primary_user
          * `-primary_user` - -primary_user
          * `created_at` - created_at
          * `-created_at` - -created_at
      - in: query
        name: status
        schema:
          enum:
          - pending
          - approved
          - rejected
          - suspended
          type: string
          x-spec-enum-id: 94be0a81cb4cff3e
          minLength: 1
        description: |-
          * `pending` - Awaiting approval
          * `approved` - Approved
          * `rejected` - Rejected
          * `suspended` - Suspended
      tags:
      - companies
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/{id}/:
    get:
      operationId: companies_retrieve
      description: |-
        Registered details, VAT number, bank account and self-billing agreement.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: companies_update
      description: 'Scope: administer.'
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCompaniesUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/{id}/approve/:
    post:
      operationId: companies_approve
      description: |-
        The company can then register units, apply and bid.

        Scope: operate.
      summary: Approve
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/{id}/checklist/:
    get:
      operationId: companies_checklist
      description: |-
        The steps from sign-up to a first bid, and which are done.

        Scope: view.
      summary: Checklist
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/{id}/reject/:
    post:
      operationId: companies_reject
      description: 'Scope: operate.'
      summary: Reject
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompaniesRejectRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/companies/{id}/suspend/:
    post:
      operationId: companies_suspend
      description: |-
        Its people can still read, but can no longer register, bid or upload.

        Scope: operate.
      summary: Suspend
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompaniesSuspendRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompaniesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: |-
        The operator's figures against Deadband's own, period by period.

        Scope: view.
      summary: List shadow settlement
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - month
          - -month
          - company
          - -company
          - name
          - -name
          - ours
          - -ours
          - theirs
          - -theirs
          - underpaid
          - -underpaid
          - overpaid
          - -overpaid
          - compared_at
          - -compared_at
          type: string
          x-spec-enum-id: 61ac3a72e5c1d6b7
          minLength: 1
        description: |-
          * `month` - month
          * `-month` - -month
          * `company` - company
          * `-company` - -company
          * `name` - name
          * `-name` - -name
          * `ours` - ours
          * `-ours` - -ours
          * `theirs` - theirs
          * `-theirs` - -theirs
          * `underpaid` - underpaid
          * `-underpaid` - -underpaid
          * `overpaid` - overpaid
          * `-overpaid` - -overpaid
          * `compared_at` - compared_at
          * `-compared_at` - -compared_at
      tags:
      - comparisons
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: comparisons_create
      description: |-
        Takes the operator's figures as any table of unit, period, product and amount, with K if it has it.

        Scope: dispute.
      summary: Compare
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - comparisons
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ComparisonsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/comparisons/{id}/:
    get:
      operationId: comparisons_retrieve
      description: |-
        The operator's figures against Deadband's own, period by period.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - comparisons
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/contracts/:
    get:
      operationId: contracts_list
      description: |-
        What each unit has promised, from the auction, a tender, or a results-by-unit file dropped on Uploads.

        Scope: view.
      summary: List contracts
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: live
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          x-spec-enum-id: 05ffe04c1592641f
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
          * `STOR` - STOR
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - product
          - -product
          - mw
          - -mw
          - price
          - -price
          - source
          - -source
          type: string
          x-spec-enum-id: 38ae1a84fb1092d6
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `mw` - mw
          * `-mw` - -mw
          * `price` - price
          * `-price` - -price
          * `source` - source
          * `-source` - -source
      - in: query
        name: source
        schema:
          enum:
          - auction
          - tender
          - imported
          - typed
          type: string
          x-spec-enum-id: 4ca589e966531b9e
          minLength: 1
        description: |-
          * `auction` - Auction
          * `tender` - Tender
          * `imported` - Imported
          * `typed` - Typed in
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ContractsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: contracts_create
      description: |-
        For a contract awarded elsewhere. Data already uploaded for its window is scored at once.

        Scope: contract.
      summary: Add a contract
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ContractsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/contracts/{id}/:
    get:
      operationId: contracts_retrieve
      description: |-
        What each unit has promised, from the auction, a tender, or a results-by-unit file dropped on Uploads.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: contracts_update
      description: |-
        Its periods are scored again, and the earlier results stay in their history.

        Scope: contract.
      summary: Correct
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedContractsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/contracts/{id}/void/:
    post:
      operationId: contracts_void
      description: |-
        For a contract entered in error. It then pays nothing and counts for nothing.

        Scope: contract.
      summary: Void
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ContractsVoidRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contract'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/:
    get:
      operationId: decisions_list
      description: |-
        Deemed unavailability, waivers, onboarding grace, force majeure and termination, for response contracts.

        Scope: view.
      summary: List operator's decisions
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          enum:
          - unavailable
          - energy-unavailable
          - energy-excused
          - waiver
          - onboarding
          - armed
          - force-majeure
          - termination
          type: string
          x-spec-enum-id: 983443d8e9eff8db
          minLength: 1
        description: |-
          * `unavailable` - Deemed unavailable for the whole block
          * `energy-unavailable` - Deemed unavailable for its state of energy
          * `energy-excused` - State of energy excused: deemed available
          * `waiver` - Score waived
          * `onboarding` - Onboarding grace
          * `armed` - Scored as armed
          * `force-majeure` - Force majeure
          * `termination` - Terminated
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - end
          - -end
          - unit
          - -unit
          - kind
          - -kind
          - reason
          - -reason
          type: string
          x-spec-enum-id: a862fd1e75bd8a80
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `end` - end
          * `-end` - -end
          * `unit` - unit
          * `-unit` - -unit
          * `kind` - kind
          * `-kind` - -kind
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - decisions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: decisions_create
      description: |-
        Every period that it touches is scored again.

        Scope: operate.
      summary: Decide
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - decisions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/:
    get:
      operationId: decisions_retrieve
      description: |-
        Deemed unavailability, waivers, onboarding grace, force majeure and termination, for response contracts.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - decisions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/close/:
    post:
      operationId: decisions_close
      description: 'Scope: operate.'
      summary: End it
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - decisions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsCloseRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/withdraw/:
    post:
      operationId: decisions_withdraw
      description: |-
        Its periods are scored again as if it had never been made.

        Scope: operate.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - decisions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/differences/:
    get:
      operationId: differences_list
      description: |-
        Largest pounds first. A positive difference is one that the operator pays too little for.

        Scope: view.
      summary: List differences
      parameters:
      - in: query
        name: comparison
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          type: string
          minLength: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - product
          - -product
          - ours
          - -ours
          - theirs
          - -theirs
          - difference
          - -difference
          - our_k
          - -our_k
          - their_k
          - -their_k
          - status
          - -status
          type: string
          x-spec-enum-id: 8e5e2a278a3ddafc
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `ours` - ours
          * `-ours` - -ours
          * `theirs` - theirs
          * `-theirs` - -theirs
          * `difference` - difference
          * `-difference` - -difference
          * `our_k` - our_k
          * `-our_k` - -our_k
          * `their_k` - their_k
          * `-their_k` - -their_k
          * `status` - status
          * `-status` - -status
      - in: query
        name: status
        schema:
          enum:
          - differs
          - k-differs
          - only-ours
          - only-theirs
          - unknown
          type: string
          x-spec-enum-id: 5995119101e822e8
          minLength: 1
        description: |-
          * `differs` - Differs
          * `k-differs` - Only K differs
          * `only-ours` - Missing from theirs
          * `only-theirs` - Missing from ours
          * `unknown` - Ours lacks data
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - differences
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DifferencesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/differences/{id}/:
    get:
      operationId: differences_retrieve
      description: |-
        Largest pounds first. A positive difference is one that the operator pays too little for.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - differences
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DifferencesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/dispute-attachments/:
    get:
      operationId: dispute_attachments_list
      description: 'Scope: view.'
      summary: List dispute attachments
      parameters:
      - in: query
        name: dispute
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - message__dispute
          - -message__dispute
          - size
          - -size
          - sha256
          - -sha256
          type: string
          x-spec-enum-id: cc38a485f916c08c
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `message__dispute` - message__dispute
          * `-message__dispute` - -message__dispute
          * `size` - size
          * `-size` - -size
          * `sha256` - sha256
          * `-sha256` - -sha256
      tags:
      - dispute-attachments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputeAttachmentsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/dispute-attachments/{id}/:
    get:
      operationId: dispute_attachments_retrieve
      description: 'Scope: view.'
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - dispute-attachments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputeAttachmentsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/dispute-attachments/{id}/file/:
    get:
      operationId: dispute_attachments_file
      description: 'Scope: view.'
      summary: Download
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - dispute-attachments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/:
    get:
      operationId: disputes_list
      description: |-
        Open disputes come first, by the day that their answer is due.

        Scope: view.
      summary: List disputes
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: live
        schema:
          type: boolean
      - in: query
        name: month
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - subject
          - -subject
          - company
          - -company
          - claimed
          - -claimed
          - opened_at
          - -opened_at
          - answer_by
          - -answer_by
          - status
          - -status
          type: string
          x-spec-enum-id: 641dc5b3bc82dd6a
          minLength: 1
        description: |-
          * `subject` - subject
          * `-subject` - -subject
          * `company` - company
          * `-company` - -company
          * `claimed` - claimed
          * `-claimed` - -claimed
          * `opened_at` - opened_at
          * `-opened_at` - -opened_at
          * `answer_by` - answer_by
          * `-answer_by` - -answer_by
          * `status` - status
          * `-status` - -status
      - in: query
        name: statement
        schema:
          type: integer
      - in: query
        name: status
        schema:
          enum:
          - open
          - referred
          - agreed
          - rejected
          - withdrawn
          - determined
          type: string
          x-spec-enum-id: 7dac6dc842809846
          minLength: 1
        description: |-
          * `open` - Open
          * `referred` - With an Expert
          * `agreed` - Agreed
          * `rejected` - Rejected
          * `withdrawn` - Withdrawn
          * `determined` - Determined by an Expert
      tags:
      - disputes
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: disputes_create
      description: |-
        Notifies the operator, and attaches an evidence pack. The statement binds until it is revised.

        Scope: dispute.
      summary: Dispute
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - disputes
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DisputesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/:
    get:
      operationId: disputes_retrieve
      description: |-
        Open disputes come first, by the day that their answer is due.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/accept/:
    post:
      operationId: disputes_accept
      description: |-
        Closes the dispute, and issues a revision with the sum.

        Scope: dispute or operate.
      summary: Accept the offer
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputesAcceptRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/comment/:
    post:
      operationId: disputes_comment
      description: 'Scope: dispute or operate.'
      summary: Reply
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DisputesCommentRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/offer/:
    post:
      operationId: disputes_offer
      description: |-
        It replaces any earlier offer. If the other side accepts, the sum is added to the month in a revision.

        Scope: dispute or operate.
      summary: Make an offer
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputesOfferRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/refer/:
    post:
      operationId: disputes_refer
      description: |-
        Send the Expert the evidence yourselves. The operator records the determination here.

        Scope: dispute or operate.
      summary: Refer to an Expert
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputesReferRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/resolve/:
    post:
      operationId: disputes_resolve
      description: |-
        The operator's answer, or the Expert's determination. Any change is issued as a revision straight away.

        Scope: operate.
      summary: Record the outcome
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DisputesResolveRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/thread/:
    get:
      operationId: disputes_thread
      description: |-
        Every message, offer and outcome in order, with its attachments, and the ids of the disputed results.

        Scope: view.
      summary: Thread
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/withdraw/:
    post:
      operationId: disputes_withdraw
      description: 'Scope: dispute.'
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputesWithdrawRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-data/:
    get:
      operationId: elexon_data_list
      description: |-
        The Balancing Mechanism data behind the checks of BM units, by dataset and day.

        Scope: view.
      summary: List elexon data
      parameters:
      - in: query
        name: dataset
        schema:
          enum:
          - PN
          - MELS
          - MILS
          - PA
          - BOALF
          - SEL
          - SIL
          - NDZ
          - NTO
          - NTB
          - MZT
          - MNZT
          - RURE
          - RURI
          - RDRE
          - RDRI
          - B1610
          - QAS
          - acceptance-volumes
          - BOD
          - offer-stack
          - bid-stack
          type: string
          x-spec-enum-id: c0ec1d9e17504740
          minLength: 1
        description: |-
          * `PN` - PN
          * `MELS` - MELS
          * `MILS` - MILS
          * `PA` - PA
          * `BOALF` - BOALF
          * `SEL` - SEL
          * `SIL` - SIL
          * `NDZ` - NDZ
          * `NTO` - NTO
          * `NTB` - NTB
          * `MZT` - MZT
          * `MNZT` - MNZT
          * `RURE` - RURE
          * `RURI` - RURI
          * `RDRE` - RDRE
          * `RDRI` - RDRI
          * `B1610` - B1610
          * `QAS` - QAS
          * `acceptance-volumes` - acceptance-volumes
          * `BOD` - BOD
          * `offer-stack` - offer-stack
          * `bid-stack` - bid-stack
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - day
          - -day
          - unit
          - -unit
          - dataset
          - -dataset
          - records
          - -records
          - updated_at
          - -updated_at
          type: string
          x-spec-enum-id: 8631e6e386aa9305
          minLength: 1
        description: |-
          * `day` - day
          * `-day` - -day
          * `unit` - unit
          * `-unit` - -unit
          * `dataset` - dataset
          * `-dataset` - -dataset
          * `records` - records
          * `-records` - -records
          * `updated_at` - updated_at
          * `-updated_at` - -updated_at
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - elexon-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElexonDataPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-data/{id}/:
    get:
      operationId: elexon_data_retrieve
      description: |-
        The Balancing Mechanism data behind the checks of BM units, by dataset and day.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - elexon-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElexonDataRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-data/{id}/records/:
    get:
      operationId: elexon_data_records
      description: |-
        The day's standing records.

        Scope: view.
      summary: Records
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - elexon-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-data/safe-offer/:
    get:
      operationId: elexon_data_safe_offer
      description: |-
        The most PBR and NBR that would pass the checks, if limits and parameters stay as last notified.

        Scope: view.
      summary: Safe reserve offer
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - in: query
        name: fpn_mw
        schema:
          type: number
          format: double
          maximum: 10000
          minimum: -10000
        description: Imports are negative. Leave it empty to use the unit's own notifications
          for the day.
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - elexon-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-fetches/:
    get:
      operationId: elexon_fetches_list
      description: |-
        Fetching is off unless the installation turns it on. It then also runs each morning.

        Scope: view.
      summary: List fetches from elexon
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - requested_at
          - -requested_at
          - unit
          - -unit
          - first_day
          - -first_day
          - last_day
          - -last_day
          - status
          - -status
          - upload
          - -upload
          - message
          - -message
          type: string
          x-spec-enum-id: d194b3c74b03ec08
          minLength: 1
        description: |-
          * `requested_at` - requested_at
          * `-requested_at` - -requested_at
          * `unit` - unit
          * `-unit` - -unit
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `last_day` - last_day
          * `-last_day` - -last_day
          * `status` - status
          * `-status` - -status
          * `upload` - upload
          * `-upload` - -upload
          * `message` - message
          * `-message` - -message
      - in: query
        name: status
        schema:
          enum:
          - queued
          - done
          - failed
          type: string
          x-spec-enum-id: 1285561c43fef045
          minLength: 1
        description: |-
          * `queued` - Queued
          * `done` - Done
          * `failed` - Failed
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - elexon-fetches
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElexonFetchesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: elexon_fetches_create
      description: |-
        Fetches what the unit's contracts on those days need, and checks them again.

        Scope: submit.
      summary: Fetch from Elexon
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - elexon-fetches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ElexonFetchesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElexonFetchesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/elexon-fetches/{id}/:
    get:
      operationId: elexon_fetches_retrieve
      description: |-
        Fetching is off unless the installation turns it on. It then also runs each morning.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - elexon-fetches
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElexonFetchesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/energy-checks/:
    get:
      operationId: energy_checks_list
      description: |-
        Whether each energy-limited unit began each period able to deliver its response energy (6.11).

        Scope: view.
      summary: List state of energy
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - verdict
          - -verdict
          - export_mwh
          - -export_mwh
          - export_needed_mwh
          - -export_needed_mwh
          - import_mwh
          - -import_mwh
          - import_needed_mwh
          - -import_needed_mwh
          type: string
          x-spec-enum-id: 62a911e28eff4740
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `verdict` - verdict
          * `-verdict` - -verdict
          * `export_mwh` - export_mwh
          * `-export_mwh` - -export_mwh
          * `export_needed_mwh` - export_needed_mwh
          * `-export_needed_mwh` - -export_needed_mwh
          * `import_mwh` - import_mwh
          * `-import_mwh` - -import_mwh
          * `import_needed_mwh` - import_needed_mwh
          * `-import_needed_mwh` - -import_needed_mwh
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      - in: query
        name: verdict
        schema:
          enum:
          - sufficient
          - recovering
          - short
          - no-data
          type: string
          x-spec-enum-id: 5e028cf2819cb213
          minLength: 1
        description: |-
          * `sufficient` - Sufficient
          * `recovering` - Short, and recovering
          * `short` - Short
          * `no-data` - No data
      tags:
      - energy-checks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnergyChecksPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/energy-checks/{id}/:
    get:
      operationId: energy_checks_retrieve
      description: |-
        Whether each energy-limited unit began each period able to deliver its response energy (6.11).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - energy-checks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnergyChecksRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/energy-checks/day/:
    get:
      operationId: energy_checks_day
      description: |-
        Stored energy against the band that the contracts require, with each period's verdict.

        Scope: view.
      summary: A unit's day
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
        description: Today, if it is left out.
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - energy-checks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/energy-checks/recovery/:
    get:
      operationId: energy_checks_recovery
      description: |-
        A baseline that makes up the unit's shortfall as soon as the deadline and the ramp limit allow.

        Scope: view.
      summary: Propose a recovery
      parameters:
      - in: query
        name: export_mwh
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
        description: Leave both out to use the latest data.
      - in: query
        name: import_mwh
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - energy-checks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/events-of-default/:
    get:
      operationId: events_of_default_list
      description: |-
        Every failure in response, reserve and STOR, with its clause and its cost.

        Scope: view.
      summary: List events of default
      parameters:
      - in: query
        name: code
        schema:
          type: string
          minLength: 1
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          x-spec-enum-id: 05ffe04c1592641f
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
          * `STOR` - STOR
      - in: query
        name: result
        schema:
          type: integer
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - product
          - -product
          - code
          - -code
          - amount
          - -amount
          - state
          - -state
          - clause
          - -clause
          - message
          - -message
          type: string
          x-spec-enum-id: 5e2aab097e5dc207
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `code` - code
          * `-code` - -code
          * `amount` - amount
          * `-amount` - -amount
          * `state` - state
          * `-state` - -state
          * `clause` - clause
          * `-clause` - -clause
          * `message` - message
          * `-message` - -message
      - in: query
        name: state
        schema:
          enum:
          - raised
          - waived
          - cleared
          type: string
          x-spec-enum-id: 413e08d7329dae8f
          minLength: 1
        description: |-
          * `raised` - Raised
          * `waived` - Waived
          * `cleared` - Cleared
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - events-of-default
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventsOfDefaultPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/events-of-default/{id}/:
    get:
      operationId: events_of_default_retrieve
      description: |-
        Every failure in response, reserve and STOR, with its clause and its cost.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - events-of-default
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventsOfDefaultRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/evidence/:
    get:
      operationId: evidence_list
      description: 'Scope: view.'
      summary: List evidence
      parameters:
      - in: query
        name: application
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: kind
        schema:
          enum:
          - report
          - cv
          - certificate
          - protection
          - other
          type: string
          x-spec-enum-id: d8b634bbccc75d6d
          minLength: 1
        description: |-
          * `report` - Expert's report
          * `cv` - Expert's CV
          * `certificate` - Signed test certificate
          * `protection` - Protection settings
          * `other` - Other
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - file_name
          - -file_name
          - kind
          - -kind
          - application
          - -application
          - size
          - -size
          - added_at
          - -added_at
          type: string
          x-spec-enum-id: c9fab21018afc218
          minLength: 1
        description: |-
          * `file_name` - file_name
          * `-file_name` - -file_name
          * `kind` - kind
          * `-kind` - -kind
          * `application` - application
          * `-application` - -application
          * `size` - size
          * `-size` - -size
          * `added_at` - added_at
          * `-added_at` - -added_at
      tags:
      - evidence
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceFilesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/evidence/{id}/:
    get:
      operationId: evidence_retrieve
      description: 'Scope: view.'
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceFilesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: evidence_delete
      description: 'Scope: register.'
      summary: Remove
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/evidence/{id}/file/:
    get:
      operationId: evidence_file
      description: 'Scope: view.'
      summary: Download
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/failure-reports/:
    get:
      operationId: failure_reports_list
      description: |-
        Where K is below 1 the operator may ask why, and a report is due in five business days (15.7).

        Scope: view.
      summary: List failure reports
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - contract__start
          - -contract__start
          - unit
          - -unit
          - contract__product
          - -contract__product
          - due
          - -due
          type: string
          x-spec-enum-id: b363a0152484976c
          minLength: 1
        description: |-
          * `contract__start` - contract__start
          * `-contract__start` - -contract__start
          * `unit` - unit
          * `-unit` - -unit
          * `contract__product` - contract__product
          * `-contract__product` - -contract__product
          * `due` - due
          * `-due` - -due
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - failure-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureReportsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: failure_reports_create
      description: |-
        The provider gets a draft, written from the diagnosed cause.

        Scope: operate.
      summary: Ask for a report
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - failure-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureReportsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureReportsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/failure-reports/{id}/:
    get:
      operationId: failure_reports_retrieve
      description: |-
        Where K is below 1 the operator may ask why, and a report is due in five business days (15.7).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureReportsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/failure-reports/{id}/submit/:
    post:
      operationId: failure_reports_submit
      description: 'Scope: submit.'
      summary: Complete and submit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureReportsSubmitRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureReportsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/instructions/:
    get:
      operationId: instructions_list
      description: |-
        Disarming and re-arming. Each must be acknowledged and obeyed within two minutes; pay is unchanged (6.14 to 6.18).

        Scope: view.
      summary: List instructions
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          enum:
          - disarm
          - rearm
          type: string
          x-spec-enum-id: 607c96d030bd37e9
          minLength: 1
        description: |-
          * `disarm` - Disarm
          * `rearm` - Re-arm
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - issued_at
          - -issued_at
          - unit
          - -unit
          - kind
          - -kind
          - products
          - -products
          type: string
          x-spec-enum-id: 5ca3581f4081ed09
          minLength: 1
        description: |-
          * `issued_at` - issued_at
          * `-issued_at` - -issued_at
          * `unit` - unit
          * `-unit` - -unit
          * `kind` - kind
          * `-kind` - -kind
          * `products` - products
          * `-products` - -products
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - instructions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: instructions_create
      description: |-
        A disarming instruction lasts, across blocks, until the unit is re-armed.

        Scope: operate.
      summary: Instruct
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - instructions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstructionsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/instructions/{id}/:
    get:
      operationId: instructions_retrieve
      description: |-
        Disarming and re-arming. Each must be acknowledged and obeyed within two minutes; pay is unchanged (6.14 to 6.18).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instructions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/instructions/{id}/acknowledge/:
    post:
      operationId: instructions_acknowledge
      description: 'Scope: submit.'
      summary: Acknowledge
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instructions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstructionsAcknowledgeRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invitations/:
    get:
      operationId: invitations_list
      description: 'Scope: administer.'
      summary: List invitations
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - email
          - -email
          - role
          - -role
          - expires_at
          - -expires_at
          type: string
          x-spec-enum-id: 415c4b271c562ef3
          minLength: 1
        description: |-
          * `email` - email
          * `-email` - -email
          * `role` - role
          * `-role` - -role
          * `expires_at` - expires_at
          * `-expires_at` - -expires_at
      tags:
      - invitations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: invitations_create
      description: 'Scope: administer.'
      summary: Invite
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvitationsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invitations/{id}/:
    get:
      operationId: invitations_retrieve
      description: 'Scope: administer.'
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invitations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invitations/{id}/withdraw/:
    post:
      operationId: invitations_withdraw
      description: 'Scope: administer.'
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invitations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invoices/:
    get:
      operationId: invoices_list
      description: |-
        Self-billed invoices and credit notes. A negative total is owed by the provider.

        Scope: view.
      summary: List invoices
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: month
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - number
          - -number
          - company
          - -company
          - statement
          - -statement
          - issued_on
          - -issued_on
          - due_on
          - -due_on
          - net
          - -net
          - vat
          - -vat
          - interest
          - -interest
          - total
          - -total
          type: string
          x-spec-enum-id: c7869f52294ed570
          minLength: 1
        description: |-
          * `number` - number
          * `-number` - -number
          * `company` - company
          * `-company` - -company
          * `statement` - statement
          * `-statement` - -statement
          * `issued_on` - issued_on
          * `-issued_on` - -issued_on
          * `due_on` - due_on
          * `-due_on` - -due_on
          * `net` - net
          * `-net` - -net
          * `vat` - vat
          * `-vat` - -vat
          * `interest` - interest
          * `-interest` - -interest
          * `total` - total
          * `-total` - -total
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unpaid
        schema:
          type: boolean
      tags:
      - invoices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoicesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invoices/{id}/:
    get:
      operationId: invoices_retrieve
      description: |-
        Self-billed invoices and credit notes. A negative total is owed by the provider.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoicesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invoices/{id}/pay/:
    post:
      operationId: invoices_pay
      description: |-
        Interest on a late payment, or on an earlier month's adjustment, goes on the next statement.

        Scope: operate.
      summary: Record a payment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invoices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvoicesPayRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoicesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invoices/{id}/pdf/:
    get:
      operationId: invoices_pdf
      description: 'Scope: view.'
      summary: PDF
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/invoices/{id}/set-off/:
    post:
      operationId: invoices_set_off
      description: |-
        Sets this against the company's unpaid sums that are owed the other way, oldest first.

        Scope: operate.
      summary: Set off
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invoices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoicesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/join/:
    post:
      operationId: join_create
      summary: Accept an invitation
      tags:
      - registration
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinRequest'
        required: true
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Next'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/notifications/:
    get:
      operationId: notifications_list
      description: 'Scope: view.'
      summary: List notifications
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - title
          - -title
          - created_at
          - -created_at
          type: string
          x-spec-enum-id: ad90c19a3998ff5a
          minLength: 1
        description: |-
          * `title` - title
          * `-title` - -title
          * `created_at` - created_at
          * `-created_at` - -created_at
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unread
        schema:
          type: boolean
      tags:
      - notifications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotificationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/notifications/{id}/:
    get:
      operationId: notifications_retrieve
      description: 'Scope: view.'
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - notifications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotificationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/notifications/mark-read/:
    post:
      operationId: notifications_mark_read
      description: 'Scope: view.'
      summary: Mark all as read
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - notifications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/notifications/queue/:
    get:
      operationId: notifications_queue
      description: |-
        What is waiting for the caller, soonest deadline first.

        Scope: view.
      summary: Waiting
      tags:
      - notifications
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/operational-data/:
    get:
      operationId: operational_data_list
      description: |-
        Each period's 1 Hz data, compared with its performance data (15.1).

        Scope: view.
      summary: List operational data
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - verdict
          - -verdict
          - seconds
          - -seconds
          - differing
          - -differing
          - worst_mw
          - -worst_mw
          type: string
          x-spec-enum-id: dd82f85783897254
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `verdict` - verdict
          * `-verdict` - -verdict
          * `seconds` - seconds
          * `-seconds` - -seconds
          * `differing` - differing
          * `-differing` - -differing
          * `worst_mw` - worst_mw
          * `-worst_mw` - -worst_mw
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      - in: query
        name: verdict
        schema:
          enum:
          - matched
          - differs
          - missing
          - uncompared
          type: string
          x-spec-enum-id: af7a98b4b7b68372
          minLength: 1
        description: |-
          * `matched` - Matched
          * `differs` - Differs
          * `missing` - Incomplete
          * `uncompared` - No performance data
      tags:
      - operational-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DataChecksPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/operational-data/{id}/:
    get:
      operationId: operational_data_retrieve
      description: |-
        Each period's 1 Hz data, compared with its performance data (15.1).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - operational-data
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DataChecksRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/order-results/:
    get:
      operationId: order_results_list
      description: |-
        What each of your orders won, or why it was rejected and what the price was.

        Scope: view.
      summary: List order results
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
      - in: query
        name: basket
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: reason
        schema:
          enum:
          - out of merit
          - another basket won
          - parent rejected
          - family rejected
          - paradoxically rejected
          type: string
          x-spec-enum-id: 58c2f6457e7c5b18
          minLength: 1
        description: |-
          * `out of merit` - Out of merit
          * `another basket won` - Another basket won
          * `parent rejected` - Parent rejected
          * `family rejected` - Family rejected
          * `paradoxically rejected` - Paradoxically rejected
      - in: query
        name: sort
        schema:
          enum:
          - order_id
          - -order_id
          - basket__unit
          - -basket__unit
          - basket__start
          - -basket__start
          - quantities
          - -quantities
          - price
          - -price
          - status
          - -status
          - explanation
          - -explanation
          type: string
          x-spec-enum-id: 2e6911945ede3e17
          minLength: 1
        description: |-
          * `order_id` - order_id
          * `-order_id` - -order_id
          * `basket__unit` - basket__unit
          * `-basket__unit` - -basket__unit
          * `basket__start` - basket__start
          * `-basket__start` - -basket__start
          * `quantities` - quantities
          * `-quantities` - -quantities
          * `price` - price
          * `-price` - -price
          * `status` - status
          * `-status` - -status
          * `explanation` - explanation
          * `-explanation` - -explanation
      - in: query
        name: status
        schema:
          enum:
          - executed
          - partial
          - rejected
          type: string
          x-spec-enum-id: 69e8f9485ed75d30
          minLength: 1
        description: |-
          * `executed` - Executed
          * `partial` - Partly executed
          * `rejected` - Rejected
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - order-results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResultsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/order-results/{id}/:
    get:
      operationId: order_results_retrieve
      description: |-
        What each of your orders won, or why it was rejected and what the price was.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - order-results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResultsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/:
    get:
      operationId: outages_list
      description: |-
        Every period that an outage touches is unavailable, until its return is notified (5.5).

        Scope: view.
      summary: List outages
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - products
          - -products
          - end
          - -end
          - reason
          - -reason
          type: string
          x-spec-enum-id: 3ad6a81447a72fe5
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `products` - products
          * `-products` - -products
          * `end` - end
          * `-end` - -end
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - outages
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: outages_create
      description: 'Scope: submit.'
      summary: Notify an outage
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - outages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/:
    get:
      operationId: outages_retrieve
      description: |-
        Every period that an outage touches is unavailable, until its return is notified (5.5).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - outages
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/explain/:
    post:
      operationId: outages_explain
      description: |-
        Enough to show that it was an unplanned outage or another unforeseen technical fault (5.4).

        Scope: submit.
      summary: Explain
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - outages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesExplainRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/request-explanation/:
    post:
      operationId: outages_request_explanation
      description: 'Scope: operate.'
      summary: Ask for an explanation
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - outages
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/restore/:
    post:
      operationId: outages_restore
      description: |-
        The outage counts until the return or this notice, whichever is later.

        Scope: submit.
      summary: Notify its return
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - outages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutagesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/payments/:
    get:
      operationId: payments_list
      description: |-
        Transfers and set-offs. A negative amount was paid by the provider.

        Scope: view.
      summary: List payments
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: invoice
        schema:
          type: integer
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - paid_on
          - -paid_on
          - invoice
          - -invoice
          - amount
          - -amount
          - reference
          - -reference
          - set_off_against
          - -set_off_against
          type: string
          x-spec-enum-id: b568582a8ca995cd
          minLength: 1
        description: |-
          * `paid_on` - paid_on
          * `-paid_on` - -paid_on
          * `invoice` - invoice
          * `-invoice` - -invoice
          * `amount` - amount
          * `-amount` - -amount
          * `reference` - reference
          * `-reference` - -reference
          * `set_off_against` - set_off_against
          * `-set_off_against` - -set_off_against
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - payments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/payments/{id}/:
    get:
      operationId: payments_retrieve
      description: |-
        Transfers and set-offs. A negative amount was paid by the provider.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - payments
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: payments_delete
      description: |-
        For a payment that was recorded by mistake. Its interest goes with it.

        Scope: operate.
      summary: Remove
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - payments
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/prices/:
    get:
      operationId: prices_list
      description: |-
        The clearing price and volume of each product and window. Open one to see supply against demand.

        Scope: view.
      summary: List prices
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          x-spec-enum-id: 1f495a225a7cb475
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - product
          - -product
          - price
          - -price
          - volume_mw
          - -volume_mw
          type: string
          x-spec-enum-id: 2cc02de72fd1d17a
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `product` - product
          * `-product` - -product
          * `price` - price
          * `-price` - -price
          * `volume_mw` - volume_mw
          * `-volume_mw` - -volume_mw
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - prices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PricesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/prices/{id}/:
    get:
      operationId: prices_retrieve
      description: |-
        The clearing price and volume of each product and window. Open one to see supply against demand.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - prices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PricesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/prices/{id}/curves/:
    get:
      operationId: prices_curves
      description: |-
        The window's offers and bids in order of price, as a Plotly figure.

        Scope: view.
      summary: Supply and demand
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - prices
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/rates/:
    get:
      operationId: rates_list
      description: |-
        The Base Rate for interest, and VAT, each from its first day. VAT is 20% until a row says otherwise.

        Scope: view.
      summary: List rates
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: kind
        schema:
          enum:
          - base
          - vat
          type: string
          x-spec-enum-id: aaf6d0c8bb368efd
          minLength: 1
        description: |-
          * `base` - Base Rate
          * `vat` - VAT
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - first_day
          - -first_day
          - kind
          - -kind
          - percent
          - -percent
          type: string
          x-spec-enum-id: 5908121e43b2f590
          minLength: 1
        description: |-
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `kind` - kind
          * `-kind` - -kind
          * `percent` - percent
          * `-percent` - -percent
      tags:
      - rates
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: rates_create
      description: |-
        Replaces any rate of the same kind and day. What is already issued does not change.

        Scope: operate.
      summary: Set a rate
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - rates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RatesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/rates/{id}/:
    get:
      operationId: rates_retrieve
      description: |-
        The Base Rate for interest, and VAT, each from its first day. VAT is 20% until a row says otherwise.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rates
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: rates_delete
      description: 'Scope: operate.'
      summary: Remove
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rates
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/register/:
    post:
      operationId: register_create
      description: The answer is the same whether or not the address already has an
        account.
      summary: Register a company and its primary user
      tags:
      - registration
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegistrationRequest'
        required: true
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Next'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/:
    get:
      operationId: replays_list
      description: |-
        Clear a published day again, change your own bids, and see what would have cleared. Nothing is awarded.

        Scope: view.
      summary: List replays
      parameters:
      - in: query
        name: base
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - day
          - -day
          - status
          - -status
          - revenue
          - -revenue
          - created_at
          - -created_at
          type: string
          x-spec-enum-id: 188920bce8027f21
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `day` - day
          * `-day` - -day
          * `status` - status
          * `-status` - -status
          * `revenue` - revenue
          * `-revenue` - -revenue
          * `created_at` - created_at
          * `-created_at` - -created_at
      - in: query
        name: status
        schema:
          enum:
          - clearing
          - done
          - failed
          type: string
          x-spec-enum-id: 6149166131ddb36d
          minLength: 1
        description: |-
          * `clearing` - Clearing
          * `done` - Done
          * `failed` - Failed
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplaysPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: replays_create
      description: 'Scope: submit or trade.'
      summary: Replay a day
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - replays
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReplaysCreateRequest'
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplaysRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/{id}/:
    get:
      operationId: replays_retrieve
      description: |-
        Clear a published day again, change your own bids, and see what would have cleared. Nothing is awarded.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplaysRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: replays_delete
      description: |-
        Its variations go with it.

        Scope: submit or trade.
      summary: Delete
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/{id}/bids/:
    get:
      operationId: replays_bids
      description: |-
        Your units' baskets in this replay, as a spreadsheet to edit.

        Scope: view.
      summary: Your bids
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/{id}/comparison/:
    get:
      operationId: replays_comparison
      description: |-
        Each market, each of your units and each of your orders, beside the published figures and the base's.

        Scope: view.
      summary: Comparison
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/{id}/file/:
    get:
      operationId: replays_file
      description: 'Scope: view.'
      summary: Data Portal file
      parameters:
      - in: query
        name: file
        schema:
          enum:
          - sell-orders
          - buy-orders
          - summary
          - results-by-unit
          type: string
          x-spec-enum-id: 368921e5df47283c
          minLength: 1
        description: |-
          * `sell-orders` - Sell orders
          * `buy-orders` - Buy orders
          * `summary` - Summary
          * `results-by-unit` - Results by unit
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replays/{id}/vary/:
    post:
      operationId: replays_vary
      description: |-
        Makes a variation of the day as published, and compares the two.

        Scope: submit or trade.
      summary: Change your bids
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - replays
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReplaysVaryRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplaysRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reset-password/:
    post:
      operationId: reset_password_create
      summary: Ask for a password reset
      tags:
      - registration
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasswordResetRequest'
        required: true
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Next'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/:
    get:
      operationId: results_list
      description: |-
        What each contract earned in each half hour, and why.

        Scope: view.
      summary: List period results
      parameters:
      - in: query
        name: at_risk
        schema:
          type: boolean
      - in: query
        name: cause
        schema:
          type: string
          minLength: 1
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: contract
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: lost
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          x-spec-enum-id: 05ffe04c1592641f
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
          * `STOR` - STOR
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - product
          - -product
          - payment
          - -payment
          - lost
          - -lost
          - k
          - -k
          - status
          - -status
          - reason
          - -reason
          type: string
          x-spec-enum-id: c04163e4e386fd1d
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `payment` - payment
          * `-payment` - -payment
          * `lost` - lost
          * `-lost` - -lost
          * `k` - k
          * `-k` - -k
          * `status` - status
          * `-status` - -status
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: status
        schema:
          enum:
          - awaiting
          - withheld
          - paid
          - reduced
          - lost
          - excused
          - unmonitored
          - void
          type: string
          x-spec-enum-id: a5a3777a38aaf0bf
          minLength: 1
        description: |-
          * `awaiting` - Awaiting data
          * `withheld` - Withheld
          * `paid` - Paid in full
          * `reduced` - Reduced
          * `lost` - Lost
          * `excused` - Excused
          * `unmonitored` - Unmonitored
          * `void` - Void
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResultsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/{id}/:
    get:
      operationId: results_retrieve
      description: |-
        What each contract earned in each half hour, and why.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResultsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/{id}/chart/:
    get:
      operationId: results_chart
      description: |-
        The period as a Plotly figure. A span of a few minutes gives every sample.

        Scope: view.
      summary: Chart
      parameters:
      - in: query
        name: from
        schema:
          type: string
          format: date-time
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: to
        schema:
          type: string
          format: date-time
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/{id}/history/:
    get:
      operationId: results_history
      description: |-
        Each earlier version of the result, and why it was replaced.

        Scope: view.
      summary: History
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/{id}/samples/:
    get:
      operationId: results_samples
      description: |-
        Every sample of the period, with its bounds and its error, as CSV.

        Scope: view.
      summary: Samples
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/{id}/working/:
    get:
      operationId: results_working
      description: |-
        The payment step by step, with its clauses.

        Scope: view.
      summary: Working
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/results/heat-map/:
    get:
      operationId: results_heat_map
      description: |-
        One unit's K, days by periods, as a Plotly figure.

        Scope: view.
      summary: Heat map
      parameters:
      - in: query
        name: days
        schema:
          type: integer
          maximum: 62
          minimum: 1
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: By default, the last day with data.
      tags:
      - results
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statement-lines/:
    get:
      operationId: statement_lines_list
      description: |-
        Each contract and other sum, as a statement gave it.

        Scope: view.
      summary: List statement lines
      parameters:
      - in: query
        name: changed
        schema:
          type: boolean
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: kind
        schema:
          enum:
          - contract
          - stor
          - agreed
          - adjustment
          - interest
          type: string
          x-spec-enum-id: a0e4b0703b34908d
          minLength: 1
        description: |-
          * `contract` - Contract
          * `stor` - STOR utilisation or claw-back
          * `agreed` - Settled dispute
          * `adjustment` - Earlier month
          * `interest` - Interest
      - in: query
        name: lost
        schema:
          type: boolean
      - in: query
        name: other
        schema:
          type: boolean
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: product
        schema:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          x-spec-enum-id: 05ffe04c1592641f
          minLength: 1
        description: |-
          * `DCL` - DCL
          * `DCH` - DCH
          * `DML` - DML
          * `DMH` - DMH
          * `DRL` - DRL
          * `DRH` - DRH
          * `PBR` - PBR
          * `NBR` - NBR
          * `PQR` - PQR
          * `NQR` - NQR
          * `PSR` - PSR
          * `NSR` - NSR
          * `STOR` - STOR
      - in: query
        name: sort
        schema:
          enum:
          - line
          - -line
          - hours
          - -hours
          - absvd_mwh
          - -absvd_mwh
          - value
          - -value
          - lost
          - -lost
          - at_risk
          - -at_risk
          - amount
          - -amount
          type: string
          x-spec-enum-id: c44b79f5a73a12b1
          minLength: 1
        description: |-
          * `line` - line
          * `-line` - -line
          * `hours` - hours
          * `-hours` - -hours
          * `absvd_mwh` - absvd_mwh
          * `-absvd_mwh` - -absvd_mwh
          * `value` - value
          * `-value` - -value
          * `lost` - lost
          * `-lost` - -lost
          * `at_risk` - at_risk
          * `-at_risk` - -at_risk
          * `amount` - amount
          * `-amount` - -amount
      - in: query
        name: statement
        schema:
          type: integer
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      - in: query
        name: unknown
        schema:
          type: boolean
      tags:
      - statement-lines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementLinesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statement-lines/{id}/:
    get:
      operationId: statement_lines_retrieve
      description: |-
        Each contract and other sum, as a statement gave it.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statement-lines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementLinesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statement-lines/{id}/periods/:
    get:
      operationId: statement_lines_periods
      description: |-
        The line's period results as they stand now, and its events of default as they were stated.

        Scope: view.
      summary: Periods
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statement-lines
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/:
    get:
      operationId: statements_list
      description: |-
        What is owed for each month across response, reserve and STOR, before VAT.

        Scope: view.
      summary: List statements
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: month
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - month
          - -month
          - company
          - -company
          - revision
          - -revision
          - net
          - -net
          - change
          - -change
          - lost
          - -lost
          - at_risk
          - -at_risk
          - dispute_by
          - -dispute_by
          - status
          - -status
          type: string
          x-spec-enum-id: 27d524d263b6dadd
          minLength: 1
        description: |-
          * `month` - month
          * `-month` - -month
          * `company` - company
          * `-company` - -company
          * `revision` - revision
          * `-revision` - -revision
          * `net` - net
          * `-net` - -net
          * `change` - change
          * `-change` - -change
          * `lost` - lost
          * `-lost` - -lost
          * `at_risk` - at_risk
          * `-at_risk` - -at_risk
          * `dispute_by` - dispute_by
          * `-dispute_by` - -dispute_by
          * `status` - status
          * `-status` - -status
      - in: query
        name: status
        schema:
          enum:
          - draft
          - issued
          type: string
          x-spec-enum-id: 7e69344a2d32d656
          minLength: 1
        description: |-
          * `draft` - Draft
          * `issued` - Issued
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: statements_create
      description: |-
        The provider does not see a draft. If the month has a statement, this drafts its next revision.

        Scope: operate.
      summary: Draft a statement
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - statements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatementsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/:
    get:
      operationId: statements_retrieve
      description: |-
        What is owed for each month across response, reserve and STOR, before VAT.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: statements_delete
      description: 'Scope: operate.'
      summary: Discard
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/csv/:
    get:
      operationId: statements_csv
      description: |-
        Backing data: every line, or the sums by unit, or the events of default.

        Scope: view.
      summary: CSV
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: sheet
        schema:
          enum:
          - lines
          - units
          - events
          type: string
          x-spec-enum-id: 91421d1a6c7e8cfe
          minLength: 1
        description: |-
          * `lines` - lines
          * `units` - units
          * `events` - events
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/invoice/:
    post:
      operationId: statements_invoice
      description: |-
        Issues the month's self-billed invoice or credit note now, on its last revision, ahead of the timetable.

        Scope: operate.
      summary: Invoice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoicesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/issue/:
    post:
      operationId: statements_issue
      description: |-
        Takes the figures once more and sends them to the provider. They can then never change.

        Scope: operate.
      summary: Issue
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatementsIssueRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/pdf/:
    get:
      operationId: statements_pdf
      description: 'Scope: view.'
      summary: PDF
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/revise/:
    post:
      operationId: statements_revise
      description: |-
        Drafts the next revision from today's results, for you to review and issue.

        Scope: operate.
      summary: Revise
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatementsReviseRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/units/:
    get:
      operationId: statements_units
      description: |-
        The contract lines added up by unit and product.

        Scope: view.
      summary: Units
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/waterfall/:
    get:
      operationId: statements_waterfall
      description: |-
        From contracted value to the month's amount, by cause of loss, as a Plotly figure.

        Scope: view.
      summary: Waterfall
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/{id}/xlsx/:
    get:
      operationId: statements_xlsx
      description: |-
        All the backing data in one workbook.

        Scope: view.
      summary: Excel
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/month-to-date/:
    get:
      operationId: statements_month_to_date
      description: |-
        A month as its results stand now. Contracts still to be delivered count as awaiting data.

        Scope: view.
      summary: Month to date
      parameters:
      - in: query
        name: company
        schema:
          type: integer
        description: For the operator's staff.
      - in: query
        name: month
        schema:
          type: string
          format: date
        description: This month, if it is left out.
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/statements/revenue/:
    get:
      operationId: statements_revenue
      description: |-
        Pounds by service and by unit, in the month that earned them: as stated, or else as the results stand.

        Scope: view.
      summary: Revenue
      parameters:
      - in: query
        name: company
        schema:
          type: integer
        description: For the operator's staff.
      - in: query
        name: months
        schema:
          type: integer
          maximum: 36
          minimum: 1
      tags:
      - statements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-agreements/:
    get:
      operationId: stor_agreements_list
      description: |-
        A unit can be tendered once an agreed framework agreement lists it, or its STOR application is approved.

        Scope: view.
      summary: List stor framework agreements
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - requested_at
          - -requested_at
          - company
          - -company
          - status
          - -status
          type: string
          x-spec-enum-id: 44d8b7ff44495d76
          minLength: 1
        description: |-
          * `requested_at` - requested_at
          * `-requested_at` - -requested_at
          * `company` - company
          * `-company` - -company
          * `status` - status
          * `-status` - -status
      - in: query
        name: status
        schema:
          enum:
          - requested
          - agreed
          - rejected
          type: string
          x-spec-enum-id: 669236cb0161bab1
          minLength: 1
        description: |-
          * `requested` - Requested
          * `agreed` - Agreed
          * `rejected` - Rejected
      tags:
      - stor-agreements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorAgreementsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_agreements_create
      description: |-
        It commits you to nothing. To add units later, ask for another.

        Scope: register.
      summary: Ask for an agreement
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-agreements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorAgreementsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorAgreementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-agreements/{id}/:
    get:
      operationId: stor_agreements_retrieve
      description: |-
        A unit can be tendered once an agreed framework agreement lists it, or its STOR application is approved.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-agreements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorAgreementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-agreements/{id}/agree/:
    post:
      operationId: stor_agreements_agree
      description: |-
        Its units can then be tendered.

        Scope: operate.
      summary: Agree
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-agreements
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorAgreementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-agreements/{id}/reject/:
    post:
      operationId: stor_agreements_reject
      description: |-
        The company is told the reason.

        Scope: operate.
      summary: Reject
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-agreements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorAgreementsRejectRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorAgreementsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-call-offs/:
    get:
      operationId: stor_call_offs_list
      description: |-
        What each instruction delivered and earned. BM units are paid for their energy through the BM.

        Scope: view.
      summary: List call-offs
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: season
        schema:
          type: string
          minLength: 1
      - in: query
        name: sort
        schema:
          enum:
          - issued
          - -issued
          - unit
          - -unit
          - ceased
          - -ceased
          - payment
          - -payment
          - state
          - -state
          type: string
          x-spec-enum-id: 4e34067629e998b0
          minLength: 1
        description: |-
          * `issued` - issued
          * `-issued` - -issued
          * `unit` - unit
          * `-unit` - -unit
          * `ceased` - ceased
          * `-ceased` - -ceased
          * `payment` - payment
          * `-payment` - -payment
          * `state` - state
          * `-state` - -state
      - in: query
        name: state
        schema:
          enum:
          - delivered
          - failed
          - awaiting-data
          type: string
          x-spec-enum-id: b4208f8646ee83dd
          minLength: 1
        description: |-
          * `delivered` - Delivered
          * `failed` - Failed
          * `awaiting-data` - Awaiting data
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-call-offs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorCallOffsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-call-offs/{id}/:
    get:
      operationId: stor_call_offs_retrieve
      description: |-
        What each instruction delivered and earned. BM units are paid for their energy through the BM.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-call-offs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorCallOff'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-call-offs/{id}/chart/:
    get:
      operationId: stor_call_offs_chart
      description: |-
        Base load, expected and metered power as a Plotly figure, with alternate segments shaded.

        Scope: view.
      summary: Chart
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-call-offs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-declarations/:
    get:
      operationId: stor_declarations_list
      description: |-
        Declare every window by 17:00 the day before, and flexible windows by 10:00 on the Friday before. A later declaration supersedes an earlier one.

        Scope: view.
      summary: List declarations
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - submitted_at
          - -submitted_at
          - unit
          - -unit
          - start
          - -start
          - end
          - -end
          - mw
          - -mw
          type: string
          x-spec-enum-id: dfd1f96436234d71
          minLength: 1
        description: |-
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
          * `unit` - unit
          * `-unit` - -unit
          * `start` - start
          * `-start` - -start
          * `end` - end
          * `-end` - -end
          * `mw` - mw
          * `-mw` - -mw
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-declarations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorDeclarationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_declarations_create
      description: |-
        It counts as submitted now. Declaring less than the contracted MW loses those periods' pay.

        Scope: trade.
      summary: Declare
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-declarations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorDeclarationsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorDeclarationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-declarations/{id}/:
    get:
      operationId: stor_declarations_retrieve
      description: |-
        Declare every window by 17:00 the day before, and flexible windows by 10:00 on the Friday before. A later declaration supersedes an earlier one.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-declarations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorDeclarationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-event-types/:
    get:
      operationId: stor_event_types_list
      description: |-
        CDEL is the settlement guide's code. The other codes, and every threshold, are Deadband's own.

        Scope: view.
      summary: List stor catalogue of events
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: group
        schema:
          enum:
          - data submission
          - availability
          - utilisation
          - delivery
          type: string
          x-spec-enum-id: ae072b17e0f10312
          minLength: 1
        description: |-
          * `data submission` - Data submission
          * `availability` - Availability
          * `utilisation` - Utilisation
          * `delivery` - Delivery
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: route
        schema:
          enum:
          - both
          - bm
          - non-bm
          type: string
          x-spec-enum-id: 2afe5c05e4d37ca9
          minLength: 1
        description: |-
          * `both` - Both
          * `bm` - BM
          * `non-bm` - Non-BM
      - in: query
        name: sort
        schema:
          enum:
          - code
          - -code
          - description
          - -description
          - group
          - -group
          - route
          - -route
          - threshold
          - -threshold
          - reach
          - -reach
          - penalised
          - -penalised
          - automatic
          - -automatic
          type: string
          x-spec-enum-id: 4c6f7500aa4686d1
          minLength: 1
        description: |-
          * `code` - code
          * `-code` - -code
          * `description` - description
          * `-description` - -description
          * `group` - group
          * `-group` - -group
          * `route` - route
          * `-route` - -route
          * `threshold` - threshold
          * `-threshold` - -threshold
          * `reach` - reach
          * `-reach` - -reach
          * `penalised` - penalised
          * `-penalised` - -penalised
          * `automatic` - automatic
          * `-automatic` - -automatic
      tags:
      - stor-event-types
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorEventTypesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_event_types_create
      description: |-
        It can then be raised by hand.

        Scope: operate.
      summary: Add an event
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-event-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorEventTypesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorEventTypesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-event-types/{id}/:
    get:
      operationId: stor_event_types_retrieve
      description: |-
        CDEL is the settlement guide's code. The other codes, and every threshold, are Deadband's own.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-event-types
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorEventTypesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: stor_event_types_update
      description: |-
        The present term is settled again at once. An earlier term is, too, if its data ever changes.

        Scope: operate.
      summary: Change
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-event-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedStorEventTypesUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorEventTypesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/:
    get:
      operationId: stor_instructions_list
      description: |-
        Instructions to non-BM units. Each becomes a call-off once it is ceased.

        Scope: view.
      summary: List stor instructions
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - issued
          - -issued
          - unit
          - -unit
          - ceased
          - -ceased
          type: string
          x-spec-enum-id: 9f1f0bfc60698d75
          minLength: 1
        description: |-
          * `issued` - issued
          * `-issued` - -issued
          * `unit` - unit
          * `-unit` - -unit
          * `ceased` - ceased
          * `-ceased` - -ceased
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-instructions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorInstructionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_instructions_create
      description: |-
        The provider is told at once. Instructions may not overlap.

        Scope: operate or contract.
      summary: Instruct
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-instructions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorInstructionsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorInstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/:
    get:
      operationId: stor_instructions_retrieve
      description: |-
        Instructions to non-BM units. Each becomes a call-off once it is ceased.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-instructions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorInstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: stor_instructions_delete
      description: |-
        For an instruction entered in error. Its payment and its events go with it.

        Scope: operate or contract.
      summary: Delete
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-instructions
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/cease/:
    post:
      operationId: stor_instructions_cease
      description: |-
        Ends the instruction, or corrects when it ended.

        Scope: operate or contract.
      summary: Cease
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-instructions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorInstructionsCeaseRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorInstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reconciliations/:
    get:
      operationId: stor_reconciliations_list
      description: |-
        Availability pay is clawed back if a season delivers under 95%, or a term is under 85% available.

        Scope: view.
      summary: List reconciliations
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: scope
        schema:
          enum:
          - season
          - term
          type: string
          x-spec-enum-id: bedbfe5febf978ad
          minLength: 1
        description: |-
          * `season` - Season delivery
          * `term` - Term availability
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - unit
          - -unit
          - scope
          - -scope
          - claw_back
          - -claw_back
          - percent
          - -percent
          type: string
          x-spec-enum-id: 9dd7b683297fa1df
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `unit` - unit
          * `-unit` - -unit
          * `scope` - scope
          * `-scope` - -scope
          * `claw_back` - claw_back
          * `-claw_back` - -claw_back
          * `percent` - percent
          * `-percent` - -percent
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-reconciliations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorReconciliationsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reconciliations/{id}/:
    get:
      operationId: stor_reconciliations_retrieve
      description: |-
        Availability pay is clawed back if a season delivers under 95%, or a term is under 85% available.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-reconciliations
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorReconciliationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reports/:
    get:
      operationId: stor_reports_list
      description: |-
        The settlement guide's ten reports, for any day or month, on screen and as CSV, Excel or PDF.

        Scope: view.
      summary: List backing sheets
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - month
          - -month
          - company
          - -company
          type: string
          x-spec-enum-id: 8df83220c4c5ad17
          minLength: 1
        description: |-
          * `month` - month
          * `-month` - -month
          * `company` - company
          * `-company` - -company
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - stor-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorReportsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reports/{id}/:
    get:
      operationId: stor_reports_retrieve
      description: |-
        The settlement guide's ten reports, for any day or month, on screen and as CSV, Excel or PDF.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorReportsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reports/{id}/download/:
    get:
      operationId: stor_reports_download
      description: |-
        One report as CSV, xlsx or PDF.

        Scope: view.
      summary: Download a backing sheet
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
        description: For a daily report. Empty means yesterday, or the nearest day.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: report
        schema:
          enum:
          - SBA
          - SBU
          - SBF
          - SBC
          - SBD
          - SNA
          - SNU
          - SNF
          - SNC
          - SND
          type: string
          x-spec-enum-id: c7c824d0b7b613c4
          minLength: 1
        description: |-
          * `SBA` - SBA: Daily Technical Report for BM Availability Payments
          * `SBU` - SBU: Daily Technical Report for BM Utilisation
          * `SBF` - SBF: Daily BM Failures Report
          * `SBC` - SBC: Monthly BM Payments by Contract
          * `SBD` - SBD: Monthly BM Payments by Day
          * `SNA` - SNA: Daily Technical Report for NBM Availability Payments
          * `SNU` - SNU: Daily Technical Report for NBM Utilisation Payments
          * `SNF` - SNF: Daily NBM Failures Report
          * `SNC` - SNC: Monthly NBM Payments by Contract
          * `SND` - SND: Monthly NBM Payments by Day
        required: true
      - in: query
        name: type
        schema:
          enum:
          - csv
          - xlsx
          - pdf
          type: string
          x-spec-enum-id: b6d4c70997cf89ee
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
          * `pdf` - pdf
      tags:
      - stor-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-reports/{id}/sheet/:
    get:
      operationId: stor_reports_sheet
      description: |-
        One report, with the guide's header, columns and totals.

        Scope: view.
      summary: Backing sheet
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
        description: For a daily report. Empty means yesterday, or the nearest day.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: report
        schema:
          enum:
          - SBA
          - SBU
          - SBF
          - SBC
          - SBD
          - SNA
          - SNU
          - SNF
          - SNC
          - SND
          type: string
          x-spec-enum-id: c7c824d0b7b613c4
          minLength: 1
        description: |-
          * `SBA` - SBA: Daily Technical Report for BM Availability Payments
          * `SBU` - SBU: Daily Technical Report for BM Utilisation
          * `SBF` - SBF: Daily BM Failures Report
          * `SBC` - SBC: Monthly BM Payments by Contract
          * `SBD` - SBD: Monthly BM Payments by Day
          * `SNA` - SNA: Daily Technical Report for NBM Availability Payments
          * `SNU` - SNU: Daily Technical Report for NBM Utilisation Payments
          * `SNF` - SNF: Daily NBM Failures Report
          * `SNC` - SNC: Monthly NBM Payments by Contract
          * `SND` - SND: Monthly NBM Payments by Day
        required: true
      tags:
      - stor-reports
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rounds/:
    get:
      operationId: stor_rounds_list
      description: |-
        There are three rounds a year. Tenders stay sealed from the operator until their round closes.

        Scope: view.
      summary: List stor tender rounds
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - number
          - -number
          - opens_at
          - -opens_at
          - closes_at
          - -closes_at
          type: string
          x-spec-enum-id: 84a8813db83ab577
          minLength: 1
        description: |-
          * `number` - number
          * `-number` - -number
          * `opens_at` - opens_at
          * `-opens_at` - -opens_at
          * `closes_at` - closes_at
          * `-closes_at` - -closes_at
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - stor-rounds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRoundsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_rounds_create
      description: |-
        Name the seasons that it buys.

        Scope: operate.
      summary: Publish a round
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorRoundsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRoundsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rounds/{id}/:
    get:
      operationId: stor_rounds_retrieve
      description: |-
        There are three rounds a year. Tenders stay sealed from the operator until their round closes.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-rounds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRoundsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rounds/{id}/close/:
    post:
      operationId: stor_rounds_close
      description: |-
        No more tenders are taken, and those made can be seen and decided.

        Scope: operate.
      summary: Close now
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-rounds
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRoundsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rulings/:
    get:
      operationId: stor_rulings_list
      description: |-
        The operator's rejections of flexible windows, events raised by hand, waivers and force majeure.

        Scope: view.
      summary: List stor rulings
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          enum:
          - rejection
          - default
          - waiver
          - force-majeure
          type: string
          x-spec-enum-id: 98236924fef4f53e
          minLength: 1
        description: |-
          * `rejection` - Rejection of flexible windows
          * `default` - Event of default
          * `waiver` - Waiver
          * `force-majeure` - Force majeure
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - end
          - -end
          - unit
          - -unit
          - kind
          - -kind
          - code
          - -code
          - reason
          - -reason
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: eb2be62cbbca2ed1
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `end` - end
          * `-end` - -end
          * `unit` - unit
          * `-unit` - -unit
          * `kind` - kind
          * `-kind` - -kind
          * `code` - code
          * `-code` - -code
          * `reason` - reason
          * `-reason` - -reason
          * `withdrawn_at` - withdrawn_at
          * `-withdrawn_at` - -withdrawn_at
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-rulings
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRulingsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_rulings_create
      description: |-
        A waived event has no effect. Force majeure is unpaid, but adds no penalty and no claw-back.

        Scope: operate.
      summary: Make a ruling
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-rulings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorRulingsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRulingsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rulings/{id}/:
    get:
      operationId: stor_rulings_retrieve
      description: |-
        The operator's rejections of flexible windows, events raised by hand, waivers and force majeure.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-rulings
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRulingsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rulings/{id}/withdraw/:
    post:
      operationId: stor_rulings_withdraw
      description: |-
        Its windows are settled again without it.

        Scope: operate.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-rulings
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorRulingsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-seasons/:
    get:
      operationId: stor_seasons_list
      description: |-
        Each term, from 1 April, has up to six seasons, with windows for working and non-working days.

        Scope: view.
      summary: List stor seasons
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - first_day
          - -first_day
          - last_day
          - -last_day
          - working_windows
          - -working_windows
          - non_working_windows
          - -non_working_windows
          type: string
          x-spec-enum-id: 546767551607f016
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `last_day` - last_day
          * `-last_day` - -last_day
          * `working_windows` - working_windows
          * `-working_windows` - -working_windows
          * `non_working_windows` - non_working_windows
          * `-non_working_windows` - -non_working_windows
      - in: query
        name: term
        schema:
          type: integer
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - stor-seasons
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorSeasonsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_seasons_create
      description: |-
        Its first day decides its term.

        Scope: operate.
      summary: Publish a season
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-seasons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorSeasonsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorSeasonsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-seasons/{id}/:
    get:
      operationId: stor_seasons_retrieve
      description: |-
        Each term, from 1 April, has up to six seasons, with windows for working and non-working days.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-seasons
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorSeasonsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: stor_seasons_update
      description: |-
        Possible until the season has a tender.

        Scope: operate.
      summary: Change
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-seasons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedStorSeasonsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorSeasonsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/:
    get:
      operationId: stor_tenders_list
      description: |-
        An accepted tender is a STOR contract for every window of its seasons.

        Scope: view.
      summary: List tenders
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: round
        schema:
          type: integer
      - in: query
        name: route
        schema:
          enum:
          - bm
          - non-bm
          type: string
          x-spec-enum-id: 95370cb8ad37480b
          minLength: 1
        description: |-
          * `bm` - BM
          * `non-bm` - Non-BM
      - in: query
        name: service
        schema:
          enum:
          - committed
          - flexible
          type: string
          x-spec-enum-id: d31b651b4f938831
          minLength: 1
        description: |-
          * `committed` - Committed
          * `flexible` - Flexible
      - in: query
        name: sort
        schema:
          enum:
          - number
          - -number
          - unit
          - -unit
          - service
          - -service
          - route
          - -route
          - contracted_mw
          - -contracted_mw
          - availability_rate
          - -availability_rate
          - utilisation_rate
          - -utilisation_rate
          - status
          - -status
          type: string
          x-spec-enum-id: 1a06b735f31bfd52
          minLength: 1
        description: |-
          * `number` - number
          * `-number` - -number
          * `unit` - unit
          * `-unit` - -unit
          * `service` - service
          * `-service` - -service
          * `route` - route
          * `-route` - -route
          * `contracted_mw` - contracted_mw
          * `-contracted_mw` - -contracted_mw
          * `availability_rate` - availability_rate
          * `-availability_rate` - -availability_rate
          * `utilisation_rate` - utilisation_rate
          * `-utilisation_rate` - -utilisation_rate
          * `status` - status
          * `-status` - -status
      - in: query
        name: status
        schema:
          enum:
          - submitted
          - withdrawn
          - accepted
          - rejected
          - void
          type: string
          x-spec-enum-id: e9165a70dffa5ffe
          minLength: 1
        description: |-
          * `submitted` - Submitted
          * `withdrawn` - Withdrawn
          * `accepted` - Accepted
          * `rejected` - Rejected
          * `void` - Void
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-tenders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: stor_tenders_create
      description: |-
        STOR needs at least 3 MW, within 240 minutes, for two hours. Only a non-BM unit may be flexible.

        Scope: trade.
      summary: Tender
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-tenders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorTendersCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/{id}/:
    get:
      operationId: stor_tenders_retrieve
      description: |-
        An accepted tender is a STOR contract for every window of its seasons.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-tenders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/{id}/accept/:
    post:
      operationId: stor_tenders_accept
      description: |-
        The unit is then contracted for every window of the tender's seasons.

        Scope: operate.
      summary: Accept
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-tenders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/{id}/reject/:
    post:
      operationId: stor_tenders_reject
      description: |-
        The company is told the reason.

        Scope: operate.
      summary: Reject
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-tenders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorTendersRejectRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/{id}/void/:
    post:
      operationId: stor_tenders_void
      description: |-
        For a contract entered in error. Everything that it earned is taken back.

        Scope: operate.
      summary: Void
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-tenders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorTendersVoidRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/{id}/withdraw/:
    post:
      operationId: stor_tenders_withdraw
      description: |-
        Possible until the round closes.

        Scope: trade.
      summary: Withdraw
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-tenders
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-tenders/record/:
    post:
      operationId: stor_tenders_record
      description: |-
        For STOR that was awarded elsewhere. It is settled from the data that you upload.

        Scope: contract.
      summary: Record a contract
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - stor-tenders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorTendersRecordRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorTendersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-windows/:
    get:
      operationId: stor_windows_list
      description: |-
        What each availability window earned. Filter by unit to see its calendar.

        Scope: view.
      summary: List windows
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: season
        schema:
          type: string
          minLength: 1
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - unit
          - -unit
          - season
          - -season
          - payment
          - -payment
          - state
          - -state
          type: string
          x-spec-enum-id: 6b66e395ac59d21d
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `season` - season
          * `-season` - -season
          * `payment` - payment
          * `-payment` - -payment
          * `state` - state
          * `-state` - -state
      - in: query
        name: state
        schema:
          enum:
          - paid
          - part-paid
          - lost
          - force-majeure
          - awaiting-data
          - upcoming
          - rejected
          - excluded
          - not-offered
          type: string
          x-spec-enum-id: c4a6ce1b5688ec07
          minLength: 1
        description: |-
          * `paid` - Paid
          * `part-paid` - Part paid
          * `lost` - Lost
          * `force-majeure` - Force majeure
          * `awaiting-data` - Awaiting data
          * `upcoming` - Upcoming
          * `rejected` - Rejected
          * `excluded` - Excluded
          * `not-offered` - Not offered
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - stor-windows
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorWindowsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-windows/{id}/:
    get:
      operationId: stor_windows_retrieve
      description: |-
        What each availability window earned. Filter by unit to see its calendar.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - stor-windows
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StorWindow'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-windows/calendar/:
    get:
      operationId: stor_windows_calendar
      description: |-
        A unit's season as a Plotly figure, with each window coloured by its state.

        Scope: view.
      summary: Calendar
      parameters:
      - in: query
        name: season
        schema:
          type: string
          minLength: 1
        required: true
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - stor-windows
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/submissions/:
    get:
      operationId: submissions_list
      description: |-
        Each change to a unit's bids, with the server's time and exactly what was sent.

        Scope: view.
      summary: List receipts
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - id
          - -id
          - unit
          - -unit
          - auction
          - -auction
          - received_at
          - -received_at
          - basket_count
          - -basket_count
          - status
          - -status
          type: string
          x-spec-enum-id: b23ac45dfbd5a272
          minLength: 1
        description: |-
          * `id` - id
          * `-id` - -id
          * `unit` - unit
          * `-unit` - -unit
          * `auction` - auction
          * `-auction` - -auction
          * `received_at` - received_at
          * `-received_at` - -received_at
          * `basket_count` - basket_count
          * `-basket_count` - -basket_count
          * `status` - status
          * `-status` - -status
      - in: query
        name: standing
        schema:
          type: boolean
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - submissions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/submissions/{id}/:
    get:
      operationId: submissions_retrieve
      description: |-
        Each change to a unit's bids, with the server's time and exactly what was sent.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tests/:
    get:
      operationId: tests_list
      description: |-
        Recordings of DC, DM and DR tests, judged against Schedule 5. Passes count towards a unit's applications.

        Scope: view.
      summary: List tests
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: passed
        schema:
          type: boolean
      - in: query
        name: service
        schema:
          enum:
          - DC
          - DM
          - DR
          type: string
          x-spec-enum-id: 7da7a2270350af2f
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment (DC)
          * `DM` - Dynamic Moderation (DM)
          * `DR` - Dynamic Regulation (DR)
      - in: query
        name: sort
        schema:
          enum:
          - assessed_at
          - -assessed_at
          - unit
          - -unit
          - service
          - -service
          - test
          - -test
          - low_mw
          - -low_mw
          - high_mw
          - -high_mw
          - verdict
          - -verdict
          type: string
          x-spec-enum-id: c3f606a541c67855
          minLength: 1
        description: |-
          * `assessed_at` - assessed_at
          * `-assessed_at` - -assessed_at
          * `unit` - unit
          * `-unit` - -unit
          * `service` - service
          * `-service` - -service
          * `test` - test
          * `-test` - -test
          * `low_mw` - low_mw
          * `-low_mw` - -low_mw
          * `high_mw` - high_mw
          * `-high_mw` - -high_mw
          * `verdict` - verdict
          * `-verdict` - -verdict
      - in: query
        name: test
        schema:
          enum:
          - step
          - sweep
          - duration
          - live
          type: string
          x-spec-enum-id: 9de4482ff9a73682
          minLength: 1
        description: |-
          * `step` - Step
          * `sweep` - Sweep
          * `duration` - Duration
          * `live` - Live
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - tests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: tests_create
      description: |-
        The sub-tests are found from the frequency, so a file may hold one or many.

        Scope: register or submit.
      summary: Assess a test
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - tests
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TestsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tests/{id}/:
    get:
      operationId: tests_retrieve
      description: |-
        Recordings of DC, DM and DR tests, judged against Schedule 5. Passes count towards a unit's applications.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tests/{id}/chart/:
    get:
      operationId: tests_chart
      description: |-
        One sub-test as a Plotly figure.

        Scope: view.
      summary: Chart
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: number
        schema:
          type: integer
          minimum: 1
        description: Counts from 1, in the order recorded.
      tags:
      - tests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tests/{id}/recording/:
    get:
      operationId: tests_recording
      description: |-
        One of the files, as it was sent.

        Scope: view.
      summary: Recording
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: number
        schema:
          type: integer
          minimum: 1
        description: Counts from 1, in the order recorded.
      tags:
      - tests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tests/profile/:
    get:
      operationId: tests_profile
      description: |-
        The frequency to inject for a whole test, at its sample rate.

        Scope: view.
      summary: Injection profile
      parameters:
      - in: query
        name: service
        schema:
          enum:
          - DC
          - DM
          - DR
          type: string
          x-spec-enum-id: 7da7a2270350af2f
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment (DC)
          * `DM` - Dynamic Moderation (DM)
          * `DR` - Dynamic Regulation (DR)
        required: true
      - in: query
        name: test
        schema:
          enum:
          - step
          - sweep
          - duration
          type: string
          x-spec-enum-id: 53c91ccbd8b1ebf2
          minLength: 1
        description: |-
          * `step` - Step
          * `sweep` - Sweep
          * `duration` - Duration
        required: true
      tags:
      - tests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: |-
        A token acts as you, for this company, within its scopes.

        Scope: view.
      summary: List api tokens
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - prefix
          - -prefix
          - user__email
          - -user__email
          - scopes
          - -scopes
          - last_used_at
          - -last_used_at
          type: string
          x-spec-enum-id: 263eb2ea8d2c8484
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `prefix` - prefix
          * `-prefix` - -prefix
          * `user__email` - user__email
          * `-user__email` - -user__email
          * `scopes` - scopes
          * `-scopes` - -scopes
          * `last_used_at` - last_used_at
          * `-last_used_at` - -last_used_at
      tags:
      - tokens
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokensPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: tokens_create
      description: 'Scope: view.'
      summary: New token
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokensCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: |-
        A token acts as you, for this company, within its scopes.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke
      description: |-
        Whatever uses it is refused from now on.

        Scope: view.
      summary: Revoke
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/:
    get:
      operationId: transfers_list
      description: |-
        A response contract delivered by another provider's unit. It is scored on that unit, and paid to you (21).

        Scope: view.
      summary: List transfers
      parameters:
      - in: query
        name: contract
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - contract__start
          - -contract__start
          - contract__unit__identifier
          - -contract__unit__identifier
          - to_unit__identifier
          - -to_unit__identifier
          - contract__product
          - -contract__product
          - contract__mw
          - -contract__mw
          type: string
          x-spec-enum-id: 03c98f341b86daaa
          minLength: 1
        description: |-
          * `contract__start` - contract__start
          * `-contract__start` - -contract__start
          * `contract__unit__identifier` - contract__unit__identifier
          * `-contract__unit__identifier` - -contract__unit__identifier
          * `to_unit__identifier` - to_unit__identifier
          * `-to_unit__identifier` - -to_unit__identifier
          * `contract__product` - contract__product
          * `-contract__product` - -contract__product
          * `contract__mw` - contract__mw
          * `-contract__mw` - -contract__mw
      - in: query
        name: state
        schema:
          enum:
          - notified
          - validated
          - rejected
          - cancelled
          type: string
          x-spec-enum-id: c7c7bcf6ee25cba5
          minLength: 1
        description: |-
          * `notified` - Notified
          * `validated` - Validated
          * `rejected` - Rejected
          * `cancelled` - Cancelled
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - transfers
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TransfersPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: transfers_create
      description: |-
        The whole contract moves, once the operator validates it. If it has not by the block's start, nothing moves.

        Scope: trade.
      summary: Give notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - transfers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransfersCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/{id}/:
    get:
      operationId: transfers_retrieve
      description: |-
        A response contract delivered by another provider's unit. It is scored on that unit, and paid to you (21).

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - transfers
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/{id}/cancel/:
    post:
      operationId: transfers_cancel
      description: |-
        Your own unit must then deliver the contract.

        Scope: trade.
      summary: Cancel
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - transfers
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/{id}/reject/:
    post:
      operationId: transfers_reject
      description: 'Scope: operate.'
      summary: Reject
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - transfers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransfersRejectRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/{id}/scores/:
    get:
      operationId: transfers_scores
      description: |-
        How the secondary's unit scored in each period, without the money.

        Scope: view.
      summary: Scores
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - transfers
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/transfers/{id}/validate/:
    post:
      operationId: transfers_validate
      description: 'Scope: operate.'
      summary: Validate
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - transfers
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/unit-versions/:
    get:
      operationId: unit_versions_list
      description: |-
        A unit and its assets after each change. A contract keeps the version in force at its start.

        Scope: view.
      summary: List versions
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: sort
        schema:
          enum:
          - number
          - -number
          - unit
          - -unit
          - made_at
          - -made_at
          - change
          - -change
          type: string
          x-spec-enum-id: f00540e5a8a8e17c
          minLength: 1
        description: |-
          * `number` - number
          * `-number` - -number
          * `unit` - unit
          * `-unit` - -unit
          * `made_at` - made_at
          * `-made_at` - -made_at
          * `change` - change
          * `-change` - -change
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - unit-versions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitVersionsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/unit-versions/{id}/:
    get:
      operationId: unit_versions_retrieve
      description: |-
        A unit and its assets after each change. A contract keeps the version in force at its start.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - unit-versions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitVersionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/units/:
    get:
      operationId: units_list
      description: |-
        A unit is one or more assets that bid, deliver and are paid together.

        Scope: view.
      summary: List units
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: kind
        schema:
          enum:
          - non-bm
          - primary
          - secondary
          - additional
          type: string
          x-spec-enum-id: 715397cbd64853d9
          minLength: 1
        description: |-
          * `non-bm` - Non-BM
          * `primary` - Primary BM unit
          * `secondary` - Secondary BM unit
          * `additional` - Additional supplier BM unit
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - identifier
          - -identifier
          - name
          - -name
          - company
          - -company
          - kind
          - -kind
          - elexon_id
          - -elexon_id
          - energy_limited
          - -energy_limited
          type: string
          x-spec-enum-id: 85f857ba4c36a70e
          minLength: 1
        description: |-
          * `identifier` - identifier
          * `-identifier` - -identifier
          * `name` - name
          * `-name` - -name
          * `company` - company
          * `-company` - -company
          * `kind` - kind
          * `-kind` - -kind
          * `elexon_id` - elexon_id
          * `-elexon_id` - -elexon_id
          * `energy_limited` - energy_limited
          * `-energy_limited` - -energy_limited
      tags:
      - units
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: units_create
      description: 'Scope: register.'
      summary: Register a unit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/units/{id}/:
    get:
      operationId: units_retrieve
      description: |-
        A unit is one or more assets that bid, deliver and are paid together.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - units
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: units_update
      description: |-
        This makes a new version of the unit. Its contracts keep theirs.

        Scope: register.
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUnitsUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/units/{id}/capacity/:
    get:
      operationId: units_capacity
      description: |-
        The MW of each product that the unit's assets can give on a day.

        Scope: view.
      summary: Capacity
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
        description: A service day; today by default.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - units
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/:
    get:
      operationId: uploads_list
      description: |-
        Performance data, contracts, Elexon's files and metering. Each is recognised by its columns.

        Scope: view.
      summary: List uploads
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - status
          - -status
          - progress
          - -progress
          - summary
          - -summary
          - company
          - -company
          - received_at
          - -received_at
          type: string
          x-spec-enum-id: f0c2e32e095842ed
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `status` - status
          * `-status` - -status
          * `progress` - progress
          * `-progress` - -progress
          * `summary` - summary
          * `-summary` - -summary
          * `company` - company
          * `-company` - -company
          * `received_at` - received_at
          * `-received_at` - -received_at
      - in: query
        name: status
        schema:
          enum:
          - queued
          - checking
          - scoring
          - done
          - failed
          type: string
          x-spec-enum-id: 84f28935578cc9b0
          minLength: 1
        description: |-
          * `queued` - Queued
          * `checking` - Checking
          * `scoring` - Scoring
          * `done` - Done
          * `failed` - Failed
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - uploads
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadsPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: uploads_create
      description: |-
        Each file is checked, stored and scored in the background. Sending the same file twice changes nothing.

        Scope: submit.
      summary: Upload
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - uploads
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadsRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/{id}/:
    get:
      operationId: uploads_retrieve
      description: |-
        Performance data, contracts, Elexon's files and metering. Each is recognised by its columns.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/{id}/file/:
    get:
      operationId: uploads_file
      description: |-
        The file exactly as it was sent.

        Scope: view.
      summary: Download
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/{id}/outcome/:
    get:
      operationId: uploads_outcome
      description: |-
        The pounds of the periods that the file bears on, and the worst of them.

        Scope: view.
      summary: Outcome
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/{id}/read-again/:
    post:
      operationId: uploads_read_again
      description: |-
        Reads the stored file afresh with these answers. It then counts as the latest file for its samples.

        Scope: submit.
      summary: Read again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadsReadAgainRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/users/:
    get:
      operationId: users_list
      description: |-
        Administrators manage the company and its register; traders bid; analysts dispute; viewers only read.

        Scope: view.
      summary: List people
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: role
        schema:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          - operator
          type: string
          x-spec-enum-id: 43eac0713c867877
          minLength: 1
        description: |-
          * `administrator` - Company administrator
          * `trader` - Trader
          * `analyst` - Analyst
          * `viewer` - Viewer
          * `operator` - Operator staff
      - in: query
        name: sort
        schema:
          enum:
          - email
          - -email
          - name
          - -name
          - company
          - -company
          - role
          - -role
          - is_active
          - -is_active
          - last_login
          - -last_login
          type: string
          x-spec-enum-id: 4879b02460ad5387
          minLength: 1
        description: |-
          * `email` - email
          * `-email` - -email
          * `name` - name
          * `-name` - -name
          * `company` - company
          * `-company` - -company
          * `role` - role
          * `-role` - -role
          * `is_active` - is_active
          * `-is_active` - -is_active
          * `last_login` - last_login
          * `-last_login` - -last_login
      tags:
      - users
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UsersPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: |-
        Administrators manage the company and its register; traders bid; analysts dispute; viewers only read.

        Scope: view.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UsersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: users_update
      description: 'Scope: administer.'
      summary: Change access
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUsersUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UsersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/users/profile/:
    post:
      operationId: users_profile
      description: 'Scope: view.'
      summary: Edit my details
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UsersProfileRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UsersRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhook-deliveries/:
    get:
      operationId: webhook_deliveries_list
      description: |-
        Each event of the last 30 days, and what your receiver answered.

        Scope: administer.
      summary: List deliveries
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - event
          - -event
          - status
          - -status
          - created_at
          - -created_at
          type: string
          x-spec-enum-id: a36f534ed0288719
          minLength: 1
        description: |-
          * `event` - event
          * `-event` - -event
          * `status` - status
          * `-status` - -status
          * `created_at` - created_at
          * `-created_at` - -created_at
      - in: query
        name: status
        schema:
          enum:
          - pending
          - delivered
          - failed
          type: string
          x-spec-enum-id: 99733768b07b9048
          minLength: 1
        description: |-
          * `pending` - Pending
          * `delivered` - Delivered
          * `failed` - Failed
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: webhook
        schema:
          type: integer
      tags:
      - webhook-deliveries
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDeliveriesPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhook-deliveries/{id}/:
    get:
      operationId: webhook_deliveries_retrieve
      description: |-
        Each event of the last 30 days, and what your receiver answered.

        Scope: administer.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhook-deliveries
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDeliveriesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhook-deliveries/{id}/resend/:
    post:
      operationId: webhook_deliveries_resend
      description: |-
        It keeps its message ID.

        Scope: administer.
      summary: Send again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhook-deliveries
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDeliveriesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: |-
        Deadband posts a signed message to your software when something happens.

        Scope: administer.
      summary: List webhooks
      parameters:
      - in: query
        name: export
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: page
        schema:
          type: integer
          maximum: 1000000
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: sort
        schema:
          enum:
          - name
          - -name
          - url
          - -url
          - topics
          - -topics
          - active
          - -active
          type: string
          x-spec-enum-id: 7ea92d23a2be3b8c
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `url` - url
          * `-url` - -url
          * `topics` - topics
          * `-topics` - -topics
          * `active` - active
          * `-active` - -active
      tags:
      - webhooks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhooksPage'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    post:
      operationId: webhooks_create
      description: |-
        Its signing secret is shown once.

        Scope: administer.
      summary: Add a webhook
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhooksCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: |-
        Deadband posts a signed message to your software when something happens.

        Scope: administer.
      summary: Show one
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    patch:
      operationId: webhooks_update
      description: 'Scope: administer.'
      summary: Edit
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWebhooksUpdateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
    delete:
      operationId: webhooks_delete
      description: |-
        Its delivery log goes with it.

        Scope: administer.
      summary: Delete
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - session: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhooks/{id}/new-secret/:
    post:
      operationId: webhooks_new_secret
      description: |-
        The old secret signs nothing more. Events that your receiver refuses meanwhile are tried again.

        Scope: administer.
      summary: Replace the secret
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/webhooks/{id}/ping/:
    post:
      operationId: webhooks_ping
      description: |-
        Sends an event of the type webhook.ping.

        Scope: administer.
      summary: Send a test
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDeliveriesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
components:
  schemas:
    AccessionsCreateRequest:
      type: object
      properties:
        service:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
            * `BR` - Balancing Reserve (BR)
            * `QR` - Quick Reserve (QR)
            * `SR` - Slow Reserve (SR)
            * `STOR` - Short Term Operating Reserve (STOR)
          x-spec-enum-id: eee9196b60584fef
        signed_on:
          type: string
          format: date
        signatory:
          type: string
          minLength: 1
          maxLength: 200
        file:
          type: string
          format: binary
          description: At most 25 MiB.
      required:
      - file
      - service
      - signatory
      - signed_on
    AccessionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AccessionsRecord'
      required:
      - next
      - previous
      - results
    AccessionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        service:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
            * `BR` - Balancing Reserve (BR)
            * `QR` - Quick Reserve (QR)
            * `SR` - Slow Reserve (SR)
            * `STOR` - Short Term Operating Reserve (STOR)
          x-spec-enum-id: eee9196b60584fef
        signed_on:
          type: string
          format: date
        signatory:
          type: string
          title: Signed by
          maxLength: 200
        file_name:
          type: string
          title: Signed form
          maxLength: 255
      required:
      - company
      - file_name
      - id
      - service
      - signatory
      - signed_on
    AdjustmentsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AdjustmentsRecord'
      required:
      - next
      - previous
      - results
    AdjustmentsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
          title: Arose from
        description:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: Unknown while the Base Rate is missing.
        revision:
          type: integer
          readOnly: true
          nullable: true
        invoice:
          type: integer
          readOnly: true
          nullable: true
        principal:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        start:
          type: string
          format: date
          nullable: true
          title: Interest from
        end:
          type: string
          format: date
          nullable: true
          title: Interest until
        carried_to:
          type: string
          format: date
          nullable: true
          description: The month whose statement has it.
      required:
      - company
      - description
      - id
      - invoice
      - month
      - revision
    AgentGrantsCreateRequest:
      type: object
      properties:
        agent_email:
          type: string
          minLength: 1
          description: The grant is to their whole company.
          maxLength: 320
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
          x-spec-enum-id: 308684c894008127
      required:
      - agent_email
    AgentGrantsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AgentGrantsRecord'
      required:
      - next
      - previous
      - results
    AgentGrantsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        agent:
          type: integer
          readOnly: true
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
          x-spec-enum-id: 308684c894008127
          title: At most as
        granted_at:
          type: string
          format: date-time
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
        status:
          type: string
          readOnly: true
      required:
      - agent
      - company
      - id
      - role
      - status
    AlertsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AlertsRecord'
      required:
      - next
      - previous
      - results
    AlertsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        kind:
          enum:
          - data-overdue
          - penalty
          - margin
          - energy
          - instruction
          type: string
          description: |-
            * `data-overdue` - Data overdue
            * `penalty` - K below 1
            * `margin` - Margin shrinking
            * `energy` - Energy short
            * `instruction` - Not acknowledged
          x-spec-enum-id: 8e079011bf424e30
        message:
          type: string
        url:
          type: string
          maxLength: 200
        status:
          type: string
          readOnly: true
        raised_at:
          type: string
          format: date-time
          title: Raised
        resolved_at:
          type: string
          format: date-time
          nullable: true
          title: Resolved
      required:
      - id
      - kind
      - message
      - raised_at
      - status
      - unit
      - url
    AllocationsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        asset:
          type: integer
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        first_day:
          type: string
          format: date
          description: A service day, which starts at 23:00 on the evening before.
        last_day:
          type: string
          format: date
      required:
      - asset
      - first_day
      - unit
    AllocationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AllocationsRecord'
      required:
      - next
      - previous
      - results
    AllocationsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        asset:
          type: integer
          readOnly: true
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Share (%)
        first_day:
          type: string
          format: date
          description: A service day, which starts at 23:00 on the evening before.
        last_day:
          type: string
          format: date
          nullable: true
      required:
      - asset
      - first_day
      - id
      - unit
    Application:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        service:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
            * `BR` - Balancing Reserve (BR)
            * `QR` - Quick Reserve (QR)
            * `SR` - Slow Reserve (SR)
            * `STOR` - Short Term Operating Reserve (STOR)
          x-spec-enum-id: eee9196b60584fef
        quantities:
          type: object
          additionalProperties:
            type: integer
          description: Whole MW by product.
        status:
          enum:
          - draft
          - submitted
          - queried
          - approved
          - rejected
          - suspended
          - withdrawn
          - superseded
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Submitted
            * `queried` - Queried
            * `approved` - Approved
            * `rejected` - Rejected
            * `suspended` - Suspended
            * `withdrawn` - Withdrawn
            * `superseded` - Superseded
          x-spec-enum-id: 4a6f0ec6020ae674
        status_reason:
          type: string
          title: Reason
        recorded:
          type: boolean
          title: Approved elsewhere
        description:
          type: string
          description: How the unit is made up and was tested. It goes on the certificate.
          maxLength: 2000
        expert_company:
          type: string
          title: Expert's company
          maxLength: 200
        expert_name:
          type: string
          title: Expert's name
          maxLength: 200
        expert_email:
          type: string
          title: Expert's email
          maxLength: 254
        expert_telephone:
          type: string
          title: Expert's telephone
          maxLength: 40
        response_minutes:
          type: integer
          nullable: true
          title: Response time (minutes)
        delivery_minutes:
          type: integer
          nullable: true
          title: Longest delivery (minutes)
        recovery_minutes:
          type: integer
          nullable: true
          title: Recovery time (minutes)
        uses_per_week:
          type: integer
          nullable: true
          title: Uses a week
        flexible:
          type: boolean
          title: Flexible service
        created_at:
          type: string
          format: date-time
          title: Started
        submitted_at:
          type: string
          format: date-time
          nullable: true
          title: Submitted
        decided_at:
          type: string
          format: date-time
          nullable: true
          title: Decided
        queries:
          type: array
          items:
            $ref: '#/components/schemas/Query'
      required:
      - id
      - quantities
      - queries
      - service
      - unit
    ApplicationsAnswerRequest:
      type: object
      properties:
        answer:
          type: string
          minLength: 1
          maxLength: 4000
      required:
      - answer
    ApplicationsAttachRequest:
      type: object
      properties:
        kind:
          enum:
          - report
          - cv
          - certificate
          - protection
          - other
          type: string
          description: |-
            * `report` - Expert's report
            * `cv` - Expert's CV
            * `certificate` - Signed test certificate
            * `protection` - Protection settings
            * `other` - Other
          x-spec-enum-id: d8b634bbccc75d6d
        file:
          type: string
          format: binary
          description: At most 25 MiB.
      required:
      - file
      - kind
    ApplicationsCreateRequest:
      type: object
      properties:
        upward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCL, PBR or STOR.
        downward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCH or NBR.
        unit:
          type: string
          minLength: 1
        service:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
            * `BR` - Balancing Reserve (BR)
            * `QR` - Quick Reserve (QR)
            * `SR` - Slow Reserve (SR)
            * `STOR` - Short Term Operating Reserve (STOR)
          x-spec-enum-id: eee9196b60584fef
      required:
      - service
      - unit
    ApplicationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Application'
      required:
      - next
      - previous
      - results
    ApplicationsQueryRequest:
      type: object
      properties:
        question:
          type: string
          minLength: 1
          maxLength: 4000
      required:
      - question
    ApplicationsRecordRequest:
      type: object
      properties:
        upward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCL, PBR or STOR.
        downward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCH or NBR.
        unit:
          type: string
          minLength: 1
        service:
          enum:
          - DC
          - DM
          - DR
          - BR
          - QR
          - SR
          - STOR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
            * `BR` - Balancing Reserve (BR)
            * `QR` - Quick Reserve (QR)
            * `SR` - Slow Reserve (SR)
            * `STOR` - Short Term Operating Reserve (STOR)
          x-spec-enum-id: eee9196b60584fef
      required:
      - service
      - unit
    ApplicationsRejectRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ApplicationsSuspendRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    AssetsCreateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        technology:
          enum:
          - battery
          - pumped-storage
          - hydro
          - gas-turbine
          - engine
          - steam
          - wind
          - solar
          - demand
          - other
          type: string
          description: |-
            * `battery` - Battery
            * `pumped-storage` - Pumped storage
            * `hydro` - Hydro
            * `gas-turbine` - Gas turbine
            * `engine` - Reciprocating engine
            * `steam` - Steam turbine
            * `wind` - Wind
            * `solar` - Solar
            * `demand` - Demand response
            * `other` - Other
          x-spec-enum-id: 4f579969aec44e6d
        generation_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        demand_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        energy_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
          description: For an energy-limited asset, such as a battery.
        connection:
          enum:
          - distribution
          - transmission
          type: string
          description: |-
            * `distribution` - Distribution
            * `transmission` - Transmission
          x-spec-enum-id: 78dc45d621c72368
        postcode:
          type: string
          minLength: 1
          maxLength: 10
        gsp_group:
          enum:
          - _A
          - _B
          - _C
          - _D
          - _E
          - _F
          - _G
          - _H
          - _J
          - _K
          - _L
          - _M
          - _N
          - _P
          type: string
          description: |-
            * `_A` - _A Eastern
            * `_B` - _B East Midlands
            * `_C` - _C London
            * `_D` - _D Merseyside and North Wales
            * `_E` - _E Midlands
            * `_F` - _F Northern
            * `_G` - _G North Western
            * `_H` - _H Southern
            * `_J` - _J South Eastern
            * `_K` - _K South Wales
            * `_L` - _L South Western
            * `_M` - _M Yorkshire
            * `_N` - _N South Scotland
            * `_P` - _P North Scotland
          x-spec-enum-id: d840e33de8e14751
        import_mpan:
          type: string
          minLength: 1
          maxLength: 20
        export_mpan:
          type: string
          minLength: 1
          maxLength: 20
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        owner:
          type: string
          minLength: 1
          description: If it is not your company.
          maxLength: 200
        fuel:
          type: string
          minLength: 1
          maxLength: 100
        flexible_connection:
          type: string
          minLength: 1
          description: Any active network management scheme, or other limit in the
            connection agreement.
          maxLength: 500
        grid_supply_point:
          type: string
          minLength: 1
          maxLength: 100
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
      required:
      - first_day
      - gsp_group
      - name
      - postcode
      - technology
    AssetsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AssetsRecord'
      required:
      - next
      - previous
      - results
    AssetsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 200
        technology:
          enum:
          - battery
          - pumped-storage
          - hydro
          - gas-turbine
          - engine
          - steam
          - wind
          - solar
          - demand
          - other
          type: string
          description: |-
            * `battery` - Battery
            * `pumped-storage` - Pumped storage
            * `hydro` - Hydro
            * `gas-turbine` - Gas turbine
            * `engine` - Reciprocating engine
            * `steam` - Steam turbine
            * `wind` - Wind
            * `solar` - Solar
            * `demand` - Demand response
            * `other` - Other
          x-spec-enum-id: 4f579969aec44e6d
        generation_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
          title: Generation capacity (MW)
        demand_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
          title: Demand capacity (MW)
        energy_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
          nullable: true
          title: Energy capacity (MWh)
          description: For an energy-limited asset, such as a battery.
        connection:
          enum:
          - distribution
          - transmission
          type: string
          description: |-
            * `distribution` - Distribution
            * `transmission` - Transmission
          x-spec-enum-id: 78dc45d621c72368
        postcode:
          type: string
          maxLength: 10
        gsp_group:
          enum:
          - _A
          - _B
          - _C
          - _D
          - _E
          - _F
          - _G
          - _H
          - _J
          - _K
          - _L
          - _M
          - _N
          - _P
          type: string
          description: |-
            * `_A` - _A Eastern
            * `_B` - _B East Midlands
            * `_C` - _C London
            * `_D` - _D Merseyside and North Wales
            * `_E` - _E Midlands
            * `_F` - _F Northern
            * `_G` - _G North Western
            * `_H` - _H Southern
            * `_J` - _J South Eastern
            * `_K` - _K South Wales
            * `_L` - _L South Western
            * `_M` - _M Yorkshire
            * `_N` - _N South Scotland
            * `_P` - _P North Scotland
          x-spec-enum-id: d840e33de8e14751
        import_mpan:
          type: string
          maxLength: 20
        export_mpan:
          type: string
          maxLength: 20
        first_day:
          type: string
          format: date
          title: Effective from
        last_day:
          type: string
          format: date
          nullable: true
          title: Effective until
        owner:
          type: string
          description: If it is not your company.
          maxLength: 200
        fuel:
          type: string
          maxLength: 100
        flexible_connection:
          type: string
          title: Flexible-connection condition
          description: Any active network management scheme, or other limit in the
            connection agreement.
          maxLength: 500
        grid_supply_point:
          type: string
          maxLength: 100
        latitude:
          type: number
          format: double
          nullable: true
        longitude:
          type: number
          format: double
          nullable: true
        version:
          type: integer
      required:
      - company
      - first_day
      - gsp_group
      - id
      - name
      - postcode
      - technology
    AssetsUploadRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        file:
          type: string
          format: binary
          description: CSV or xlsx, with at most 2,000 rows.
        preview:
          type: string
          minLength: 1
          description: From a dry run's answer, instead of the file again.
        dry_run:
          type: boolean
          description: Check it and save nothing.
    Auction:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        day:
          type: string
          format: date
          title: Service day
        status:
          enum:
          - scheduled
          - open
          - closed
          - clearing
          - failed
          - verified
          - publishing
          - published
          type: string
          description: |-
            * `scheduled` - Scheduled
            * `open` - Open
            * `closed` - Closed
            * `clearing` - Clearing
            * `failed` - Failed
            * `verified` - Verified
            * `publishing` - Publishing
            * `published` - Published
          x-spec-enum-id: a17c4366e0d7646a
        opens_at:
          type: string
          format: date-time
          title: Gate opens
        closes_at:
          type: string
          format: date-time
          title: Gate closes
        results_due_at:
          type: string
          format: date-time
          title: Results due
        published_at:
          type: string
          format: date-time
          nullable: true
          title: Published
        welfare:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,2})?$
          nullable: true
        cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,2})?$
          nullable: true
        gap:
          type: number
          format: double
          nullable: true
        error:
          type: string
          nullable: true
      required:
      - closes_at
      - day
      - error
      - id
      - opens_at
      - results_due_at
    AuctionsCloneRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        to_units:
          type: array
          items:
            type: string
            minLength: 1
          description: The same unit, if none is chosen.
        to_days:
          type: array
          items:
            type: string
            minLength: 1
          description: The same day, if none is chosen.
      required:
      - unit
    AuctionsCopyBuyOrdersRequest:
      type: object
      properties:
        source:
          type: integer
      required:
      - source
    AuctionsImportBuyOrdersRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        file:
          type: string
          format: binary
          description: In the Data Portal's buy-orders layout.
      required:
      - file
    AuctionsMoveGateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        closes_at:
          type: string
          format: date-time
          description: Now, if left empty. London time here; UTC in the API.
      required:
      - reason
    AuctionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Auction'
      required:
      - next
      - previous
      - results
    AuctionsUploadBidsRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        file:
          type: string
          format: binary
          description: 'CSV or xlsx: a row for each order, and a column of MW for
            each product.'
        dry_run:
          type: boolean
      required:
      - file
    AuctionsWithdrawRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
      required:
      - unit
    AuditTrailPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditTrailRecord'
      required:
      - next
      - previous
      - results
    AuditTrailRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        at:
          type: string
          format: date-time
        company:
          type: integer
          readOnly: true
          nullable: true
        who:
          type: string
          maxLength: 500
        action:
          type: string
          maxLength: 200
        record_type:
          type: string
          maxLength: 100
        record_id:
          type: integer
        record:
          type: string
          maxLength: 300
        changes: {}
      required:
      - action
      - company
      - id
      - record
      - record_id
      - record_type
      - who
    BaselinesCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        start:
          type: string
          format: date-time
          description: The start of a settlement period, at least 60 minutes ahead.
        profile:
          type: string
          minLength: 1
          description: 'A point to a line: minutes after the start, a comma, and MW
            (export positive). Straight lines join them, and the last ends a period.'
          maxLength: 100000
        submitted_at:
          type: string
          format: date-time
      required:
      - start
      - unit
    BaselinesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/BaselinesRecord'
      required:
      - next
      - previous
      - results
    BaselinesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        profile: {}
        energy_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Energy, MWh
        submitted_at:
          type: string
          format: date-time
          title: Submitted
        is_current:
          type: boolean
          title: Current
      required:
      - energy_mwh
      - id
      - profile
      - start
      - submitted_at
      - unit
    BaselinesRecordList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/BaselinesRecord'
      required:
      - results
    BasketEntryRequest:
      type: object
      description: A misspelt `dry_run` or `family` must not turn into a different
        bid.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        service:
          enum:
          - Response
          - Balancing Reserve
          - Quick Reserve
          - Slow Reserve
          type: string
          description: |-
            * `Response` - Response
            * `Balancing Reserve` - Balancing Reserve
            * `Quick Reserve` - Quick Reserve
            * `Slow Reserve` - Slow Reserve
          x-spec-enum-id: e6210cbf047ef28b
        window:
          type: integer
          maximum: 50
          minimum: 1
          description: Counts from 1 at 23:00 London time.
        family:
          type: string
          default: ''
          description: Loops baskets.
          maxLength: 60
        orders:
          type: array
          items:
            $ref: '#/components/schemas/SellOrderRequest'
      required:
      - name
      - orders
      - service
      - window
    BasketsCloneRequest:
      type: object
      properties:
        windows:
          type: string
          minLength: 1
          description: Numbers and ranges, such as 2-4, 6.
          maxLength: 200
      required:
      - windows
    BasketsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/BasketsRecord'
      required:
      - next
      - previous
      - results
    BasketsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        submission:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 60
        service:
          enum:
          - Response
          - Balancing Reserve
          - Quick Reserve
          - Slow Reserve
          type: string
          description: |-
            * `Response` - Response
            * `Balancing Reserve` - Balancing Reserve
            * `Quick Reserve` - Quick Reserve
            * `Slow Reserve` - Slow Reserve
          x-spec-enum-id: e6210cbf047ef28b
        window:
          type: integer
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        family:
          type: string
          title: Looped family
          maxLength: 60
        orders: {}
        status:
          enum:
          - entered
          - accepted
          - rejected
          - excluded
          type: string
          description: |-
            * `entered` - Entered
            * `accepted` - Accepted
            * `rejected` - Rejected
            * `excluded` - Excluded
          x-spec-enum-id: 364998939832acb0
        exclusion:
          type: string
          title: Why it was left out
      required:
      - auction
      - end
      - id
      - name
      - orders
      - service
      - start
      - submission
      - unit
      - window
    BidRequest:
      type: object
      description: A misspelt `dry_run` or `family` must not turn into a different
        bid.
      properties:
        unit:
          type: string
          minLength: 1
          maxLength: 30
        baskets:
          type: array
          items:
            $ref: '#/components/schemas/BasketEntryRequest'
        dry_run:
          type: boolean
          default: false
          description: Check everything and save nothing.
        replaces:
          type: integer
          minimum: 0
          description: Refuse unless this is the standing receipt; 0 expects none.
      required:
      - baskets
      - unit
    BuyOrdersCreateRequest:
      type: object
      properties:
        auction:
          type: integer
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
          x-spec-enum-id: 1f495a225a7cb475
        window:
          type: integer
          maximum: 50
          minimum: 1
          description: Every window, if left empty.
        mw:
          type: string
          format: decimal
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        paradoxical:
          type: boolean
          description: At £0, this lets you hold a little extra.
        substitutable_family:
          type: string
          minLength: 1
          description: Its shares add up to at most 1.
          maxLength: 60
        joined_family:
          type: string
          minLength: 1
          description: Its shares are equal.
          maxLength: 60
      required:
      - auction
      - mw
      - price
      - product
    BuyOrdersPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/BuyOrdersRecord'
      required:
      - next
      - previous
      - results
    BuyOrdersRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
          x-spec-enum-id: 1f495a225a7cb475
        window:
          type: integer
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
          title: £/MW/h
        paradoxical:
          type: boolean
          title: May pay more than its price
        substitutable_family:
          type: string
          maxLength: 60
        joined_family:
          type: string
          maxLength: 60
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        entered_at:
          type: string
          format: date-time
          title: Entered
        ratio:
          type: number
          format: double
          nullable: true
          title: Share accepted
      required:
      - auction
      - end
      - entered_at
      - id
      - mw
      - price
      - product
      - start
      - window
    BuyOrdersRecordList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/BuyOrdersRecord'
      required:
      - results
    CalendarFeedsCreateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: Where you will use it.
          maxLength: 100
    CalendarFeedsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/CalendarFeedsRecord'
      required:
      - next
      - previous
      - results
    CalendarFeedsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        user:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          title: Created
        revoked_at:
          type: string
          format: date-time
          nullable: true
          title: Revoked
        status:
          type: string
          readOnly: true
      required:
      - created_at
      - id
      - name
      - status
      - user
    CompaniesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/CompaniesRecord'
      required:
      - next
      - previous
      - results
    CompaniesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          title: Company name
          maxLength: 200
        is_uk:
          type: boolean
          title: Registered in the UK
        registered_number:
          type: string
          title: Company number
          maxLength: 40
        country:
          type: string
          description: For a company outside the UK.
          maxLength: 100
        address:
          type: string
          maxLength: 500
        vat_number:
          type: string
          maxLength: 20
        bank_account_name:
          type: string
          maxLength: 200
        bank_sort_code:
          type: string
          title: Sort code
          maxLength: 8
        bank_account_number:
          type: string
          title: Account number or IBAN
          maxLength: 42
        self_billing_agreed_on:
          type: string
          format: date
          nullable: true
          title: Self-billing agreement signed on
        is_operator:
          type: boolean
        status:
          enum:
          - pending
          - approved
          - rejected
          - suspended
          type: string
          description: |-
            * `pending` - Awaiting approval
            * `approved` - Approved
            * `rejected` - Rejected
            * `suspended` - Suspended
          x-spec-enum-id: 94be0a81cb4cff3e
        status_reason:
          type: string
        primary_user:
          type: integer
          readOnly: true
          nullable: true
        created_at:
          type: string
          format: date-time
      required:
      - address
      - id
      - name
      - primary_user
    CompaniesRejectRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    CompaniesSuspendRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ComparisonsCreateRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        file:
          type: string
          format: binary
          description: A row for each unit, period and product, with its amount. Up
            to 250,000 rows.
        received_on:
          type: string
          format: date
          description: In a shadow, the ten business days run from this.
        month:
          type: string
          format: date
          description: If it is left out, the month of most of the rows.
        only_its_units:
          type: boolean
      required:
      - file
    ComparisonsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ComparisonsRecord'
      required:
      - next
      - previous
      - results
    ComparisonsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
        name:
          type: string
          title: File
          maxLength: 255
        sha256:
          type: string
          title: SHA-256
          maxLength: 64
        options: {}
        received_on:
          type: string
          format: date
          nullable: true
          title: Statement received
        compared_at:
          type: string
          format: date-time
          title: Compared
        ours:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        theirs:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        underpaid:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        overpaid:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        matched:
          type: integer
        differing:
          type: integer
        only_ours:
          type: integer
        only_theirs:
          type: integer
        unknown:
          type: integer
          description: Periods for which we lack data.
        outside:
          type: integer
          description: Rows of other months, which were left out.
        matches:
          description: What matches, by unit and product.
      required:
      - company
      - compared_at
      - id
      - month
      - name
      - sha256
    Contract:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        delivering_unit:
          type: string
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
            * `STOR` - STOR
          x-spec-enum-id: 05ffe04c1592641f
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        mw:
          type: integer
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          title: £/MW/h
        value:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          readOnly: true
        source:
          enum:
          - auction
          - tender
          - imported
          - typed
          type: string
          description: |-
            * `auction` - Auction
            * `tender` - Tender
            * `imported` - Imported
            * `typed` - Typed in
          x-spec-enum-id: 4ca589e966531b9e
        reference:
          type: string
          description: The auction, tender or file that it came from.
          maxLength: 100
        status:
          type: string
          readOnly: true
      required:
      - company
      - delivering_unit
      - end
      - id
      - mw
      - price
      - product
      - source
      - start
      - status
      - unit
      - value
    ContractsCreateRequest:
      type: object
      properties:
        mw:
          type: integer
          maximum: 5000
          minimum: 1
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        unit:
          type: string
          minLength: 1
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          description: |-
            * `DCL` - DCL: Dynamic Containment Low
            * `DCH` - DCH: Dynamic Containment High
            * `DML` - DML: Dynamic Moderation Low
            * `DMH` - DMH: Dynamic Moderation High
            * `DRL` - DRL: Dynamic Regulation Low
            * `DRH` - DRH: Dynamic Regulation High
            * `PBR` - PBR: Positive Balancing Reserve
            * `NBR` - NBR: Negative Balancing Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
          x-spec-enum-id: 3cf06f4e15a08d72
        start:
          type: string
          format: date-time
          description: Response runs for the EFA block that starts at 23:00, 03:00,
            07:00, 11:00, 15:00 or 19:00 in London; reserve for a half hour.
      required:
      - mw
      - price
      - product
      - start
      - unit
    ContractsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Contract'
      required:
      - next
      - previous
      - results
    ContractsVoidRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    DataChecksPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DataChecksRecord'
      required:
      - next
      - previous
      - results
    DataChecksRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        verdict:
          enum:
          - matched
          - differs
          - missing
          - uncompared
          type: string
          description: |-
            * `matched` - Matched
            * `differs` - Differs
            * `missing` - Incomplete
            * `uncompared` - No performance data
          x-spec-enum-id: af7a98b4b7b68372
        seconds:
          type: integer
          title: Seconds received
        differing:
          type: integer
          title: Seconds that differ
        worst_mw:
          type: number
          format: double
          nullable: true
          title: Widest gap, MW
      required:
      - differing
      - id
      - seconds
      - start
      - unit
      - verdict
    DecisionsCloseRequest:
      type: object
      properties:
        end:
          type: string
          format: date-time
      required:
      - end
    DecisionsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        products:
          type: array
          items:
            enum:
            - DCL
            - DCH
            - DML
            - DMH
            - DRL
            - DRH
            type: string
            description: |-
              * `DCL` - DCL
              * `DCH` - DCH
              * `DML` - DML
              * `DMH` - DMH
              * `DRL` - DRL
              * `DRH` - DRH
            x-spec-enum-id: 6a69679a426d1962
        kind:
          enum:
          - unavailable
          - energy-unavailable
          - energy-excused
          - waiver
          - onboarding
          - armed
          - force-majeure
          - termination
          type: string
          description: |-
            * `unavailable` - Deemed unavailable for the whole block
            * `energy-unavailable` - Deemed unavailable for its state of energy
            * `energy-excused` - State of energy excused: deemed available
            * `waiver` - Score waived
            * `onboarding` - Onboarding grace
            * `armed` - Scored as armed
            * `force-majeure` - Force majeure
            * `termination` - Terminated
          x-spec-enum-id: 983443d8e9eff8db
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          description: Force majeure, termination and unavailability for state of
            energy may be left open.
        reason:
          type: string
          minLength: 1
          description: Shown in the explanation of each period.
          maxLength: 2000
      required:
      - reason
      - start
      - unit
    DecisionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DecisionsRecord'
      required:
      - next
      - previous
      - results
    DecisionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        kind:
          enum:
          - unavailable
          - energy-unavailable
          - energy-excused
          - waiver
          - onboarding
          - armed
          - force-majeure
          - termination
          type: string
          description: |-
            * `unavailable` - Deemed unavailable for the whole block
            * `energy-unavailable` - Deemed unavailable for its state of energy
            * `energy-excused` - State of energy excused: deemed available
            * `waiver` - Score waived
            * `onboarding` - Onboarding grace
            * `armed` - Scored as armed
            * `force-majeure` - Force majeure
            * `termination` - Terminated
          x-spec-enum-id: 983443d8e9eff8db
        products: {}
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          nullable: true
        reason:
          type: string
        status:
          type: string
          readOnly: true
        decided_at:
          type: string
          format: date-time
          title: Decided
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - decided_at
      - id
      - kind
      - products
      - reason
      - start
      - status
      - unit
    DecisionsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    DifferencesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DifferencesRecord'
      required:
      - next
      - previous
      - results
    DifferencesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        comparison:
          type: integer
          readOnly: true
        result:
          type: integer
          readOnly: true
          nullable: true
        unit:
          type: string
          maxLength: 100
        product:
          type: string
          maxLength: 4
        start:
          type: string
          format: date-time
        status:
          enum:
          - differs
          - k-differs
          - only-ours
          - only-theirs
          - unknown
          type: string
          description: |-
            * `differs` - Differs
            * `k-differs` - Only K differs
            * `only-ours` - Missing from theirs
            * `only-theirs` - Missing from ours
            * `unknown` - Ours lacks data
          x-spec-enum-id: 5995119101e822e8
        ours:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        theirs:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        our_k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
        their_k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
      required:
      - comparison
      - difference
      - id
      - product
      - result
      - start
      - status
      - unit
    DisputeAttachmentsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DisputeAttachmentsRecord'
      required:
      - next
      - previous
      - results
    DisputeAttachmentsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          title: File
          maxLength: 255
        size:
          type: integer
          title: Bytes
        sha256:
          type: string
          title: SHA-256
          maxLength: 64
      required:
      - id
      - name
      - sha256
      - size
    DisputesAcceptRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: The offer that you accept.
      required:
      - amount
    DisputesCommentRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 10000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Up to 10 files and 25 MB.
      required:
      - text
    DisputesCreateRequest:
      type: object
      properties:
        statement:
          type: integer
        line:
          type: integer
        result:
          type: integer
        block:
          type: integer
        event:
          type: integer
        comparison:
          type: integer
        difference:
          type: integer
        ground:
          enum:
          - disagreement
          - correction
          - fraud
          type: string
          description: |-
            * `disagreement` - Disagreement (within ten business days)
            * `correction` - Correction (within twelve months)
            * `fraud` - Fraud
          x-spec-enum-id: 8d541327f10e6e35
        claimed:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Before VAT. If it is left out, all that was withheld.
        text:
          type: string
          minLength: 1
          maxLength: 10000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Up to 10 files and 25 MB.
      required:
      - text
    DisputesOfferRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: Pounds to the provider, before VAT, in full settlement.
        text:
          type: string
          minLength: 1
          maxLength: 10000
      required:
      - amount
    DisputesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DisputesRecord'
      required:
      - next
      - previous
      - results
    DisputesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
        statement:
          type: integer
          readOnly: true
          nullable: true
        line:
          type: integer
          readOnly: true
          nullable: true
        event:
          type: integer
          readOnly: true
          nullable: true
        comparison:
          type: integer
          readOnly: true
          nullable: true
        subject:
          type: string
          maxLength: 300
        ground:
          enum:
          - disagreement
          - correction
          - fraud
          type: string
          description: |-
            * `disagreement` - Disagreement (within ten business days)
            * `correction` - Correction (within twelve months)
            * `fraud` - Fraud
          x-spec-enum-id: 8d541327f10e6e35
        claimed:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        opened_at:
          type: string
          format: date-time
          title: Opened
        notice_by:
          type: string
          format: date
          nullable: true
          title: Notice was due by
        answer_by:
          type: string
          format: date
          nullable: true
          description: To reach the month's invoice, or else the next statement.
        status:
          enum:
          - open
          - referred
          - agreed
          - rejected
          - withdrawn
          - determined
          type: string
          description: |-
            * `open` - Open
            * `referred` - With an Expert
            * `agreed` - Agreed
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
            * `determined` - Determined by an Expert
          x-spec-enum-id: 7dac6dc842809846
        expert:
          type: string
          maxLength: 200
        closed_at:
          type: string
          format: date-time
          nullable: true
          title: Closed
        revising:
          type: boolean
          description: The outcome's revision is on its way.
        revision:
          type: integer
          readOnly: true
          nullable: true
      required:
      - claimed
      - company
      - comparison
      - event
      - ground
      - id
      - line
      - month
      - opened_at
      - revision
      - statement
      - subject
    DisputesReferRequest:
      type: object
      properties:
        expert:
          type: string
          minLength: 1
          description: The Expert's name or firm.
          maxLength: 200
        text:
          type: string
          minLength: 1
          maxLength: 10000
      required:
      - expert
    DisputesResolveRequest:
      type: object
      properties:
        remedy:
          enum:
          - waive
          - results
          - sum
          - none
          type: string
          description: |-
            * `waive` - Waive the disputed response blocks
            * `results` - Revise from the results as they now stand
            * `sum` - Pay a sum
            * `none` - Change nothing: the claim fails
          x-spec-enum-id: d1cab04212a86de1
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,2})?$
          description: 'Only for a sum: pounds to the provider, before VAT.'
        text:
          type: string
          minLength: 1
          maxLength: 10000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Up to 10 files and 25 MB.
      required:
      - remedy
      - text
    DisputesWithdrawRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 10000
    ElexonDataPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ElexonDataRecord'
      required:
      - next
      - previous
      - results
    ElexonDataRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
          nullable: true
        dataset:
          enum:
          - PN
          - MELS
          - MILS
          - PA
          - BOALF
          - SEL
          - SIL
          - NDZ
          - NTO
          - NTB
          - MZT
          - MNZT
          - RURE
          - RURI
          - RDRE
          - RDRI
          - B1610
          - QAS
          - acceptance-volumes
          - BOD
          - offer-stack
          - bid-stack
          type: string
          description: |-
            * `PN` - PN
            * `MELS` - MELS
            * `MILS` - MILS
            * `PA` - PA
            * `BOALF` - BOALF
            * `SEL` - SEL
            * `SIL` - SIL
            * `NDZ` - NDZ
            * `NTO` - NTO
            * `NTB` - NTB
            * `MZT` - MZT
            * `MNZT` - MNZT
            * `RURE` - RURE
            * `RURI` - RURI
            * `RDRE` - RDRE
            * `RDRI` - RDRI
            * `B1610` - B1610
            * `QAS` - QAS
            * `acceptance-volumes` - acceptance-volumes
            * `BOD` - BOD
            * `offer-stack` - offer-stack
            * `bid-stack` - bid-stack
          x-spec-enum-id: c0ec1d9e17504740
        day:
          type: string
          format: date
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        records:
          type: integer
        updated_at:
          type: string
          format: date-time
          title: Updated
      required:
      - company
      - dataset
      - day
      - end
      - id
      - records
      - start
      - unit
    ElexonFetchesCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
          description: At most 14 days in all.
      required:
      - first_day
      - last_day
      - unit
    ElexonFetchesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ElexonFetchesRecord'
      required:
      - next
      - previous
      - results
    ElexonFetchesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        status:
          enum:
          - queued
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 1285561c43fef045
        message:
          type: string
        upload:
          type: integer
          readOnly: true
          nullable: true
        requested_at:
          type: string
          format: date-time
          title: Requested
      required:
      - first_day
      - id
      - last_day
      - unit
      - upload
    EnergyChecksPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/EnergyChecksRecord'
      required:
      - next
      - previous
      - results
    EnergyChecksRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        verdict:
          enum:
          - sufficient
          - recovering
          - short
          - no-data
          type: string
          description: |-
            * `sufficient` - Sufficient
            * `recovering` - Short, and recovering
            * `short` - Short
            * `no-data` - No data
          x-spec-enum-id: 5e028cf2819cb213
        export_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Can export, MWh
        export_needed_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Export needed
        import_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Can import, MWh
        import_needed_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Import needed
      required:
      - export_needed_mwh
      - id
      - import_needed_mwh
      - start
      - unit
      - verdict
    Entered:
      type: object
      properties:
        dry_run:
          type: boolean
        receipts:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: Each has id, auction, unit and digest.
        warnings:
          type: array
          items:
            type: string
      required:
      - dry_run
      - receipts
      - warnings
    Error:
      type: object
      properties:
        error:
          $ref: '#/components/schemas/ErrorBody'
      required:
      - error
    ErrorBody:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        details:
          type: array
          items:
            $ref: '#/components/schemas/ErrorDetail'
      required:
      - code
      - details
      - message
    ErrorDetail:
      type: object
      properties:
        field:
          type: string
          nullable: true
          description: Such as `baskets.2.price`.
        message:
          type: string
        file:
          type: string
        row:
          type: integer
          nullable: true
        column:
          type: string
        cure:
          type: string
        option:
          type: string
          description: A request field that would cure it.
      required:
      - field
      - message
    EventsOfDefaultPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/EventsOfDefaultRecord'
      required:
      - next
      - previous
      - results
    EventsOfDefaultRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        result:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
            * `STOR` - STOR
          x-spec-enum-id: 05ffe04c1592641f
        start:
          type: string
          format: date-time
        code:
          type: string
          maxLength: 20
        clause:
          type: string
          maxLength: 200
        message:
          type: string
          title: What happened
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Cost
        at:
          type: string
          format: date-time
          nullable: true
          title: Instant
        state:
          enum:
          - raised
          - waived
          - cleared
          type: string
          description: |-
            * `raised` - Raised
            * `waived` - Waived
            * `cleared` - Cleared
          x-spec-enum-id: 413e08d7329dae8f
      required:
      - clause
      - code
      - company
      - id
      - message
      - product
      - result
      - start
      - unit
    EvidenceFilesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceFilesRecord'
      required:
      - next
      - previous
      - results
    EvidenceFilesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        application:
          type: integer
          readOnly: true
        kind:
          enum:
          - report
          - cv
          - certificate
          - protection
          - other
          type: string
          description: |-
            * `report` - Expert's report
            * `cv` - Expert's CV
            * `certificate` - Signed test certificate
            * `protection` - Protection settings
            * `other` - Other
          x-spec-enum-id: d8b634bbccc75d6d
        file_name:
          type: string
          title: File
          maxLength: 255
        size:
          type: integer
          title: Bytes
        added_at:
          type: string
          format: date-time
          title: Added
      required:
      - added_at
      - application
      - file_name
      - id
      - kind
      - size
    FailureReportsCreateRequest:
      type: object
      properties:
        contract:
          type: integer
          description: Its number. A penalised block's page fills this in.
      required:
      - contract
    FailureReportsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/FailureReportsRecord'
      required:
      - next
      - previous
      - results
    FailureReportsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        contract:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        requested_at:
          type: string
          format: date-time
          title: Requested
        due:
          type: string
          format: date-time
        text:
          type: string
          title: Report
        submitted_at:
          type: string
          format: date-time
          nullable: true
          title: Submitted
        status:
          type: string
          readOnly: true
      required:
      - contract
      - due
      - id
      - requested_at
      - status
      - text
      - unit
    FailureReportsSubmitRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 20000
      required:
      - text
    InstructionsAcknowledgeRequest:
      type: object
      properties:
        acknowledged_at:
          type: string
          format: date-time
          description: For the operator, if it came by another route.
    InstructionsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        products:
          type: array
          items:
            enum:
            - DCL
            - DCH
            - DML
            - DMH
            - DRL
            - DRH
            type: string
            description: |-
              * `DCL` - DCL
              * `DCH` - DCH
              * `DML` - DML
              * `DMH` - DMH
              * `DRL` - DRL
              * `DRH` - DRH
            x-spec-enum-id: 6a69679a426d1962
        kind:
          enum:
          - disarm
          - rearm
          type: string
          description: |-
            * `disarm` - Disarm
            * `rearm` - Re-arm
          x-spec-enum-id: 607c96d030bd37e9
        issued_at:
          type: string
          format: date-time
          description: To record one that was given by another route.
      required:
      - kind
      - unit
    InstructionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/InstructionsRecord'
      required:
      - next
      - previous
      - results
    InstructionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        kind:
          enum:
          - disarm
          - rearm
          type: string
          description: |-
            * `disarm` - Disarm
            * `rearm` - Re-arm
          x-spec-enum-id: 607c96d030bd37e9
        products: {}
        issued_at:
          type: string
          format: date-time
          title: Issued
        due:
          type: string
          format: date-time
          readOnly: true
        acknowledged_at:
          type: string
          format: date-time
          nullable: true
          title: Acknowledged
        acknowledgement:
          type: string
          readOnly: true
        complied_at:
          type: string
          format: date-time
          nullable: true
          title: Complied
        compliance:
          type: string
          readOnly: true
      required:
      - acknowledgement
      - compliance
      - due
      - id
      - issued_at
      - kind
      - products
      - unit
    InvitationsCreateRequest:
      type: object
      properties:
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          - operator
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
            * `operator` - Operator staff
          x-spec-enum-id: 43eac0713c867877
        email:
          type: string
          minLength: 1
          maxLength: 254
      required:
      - email
      - role
    InvitationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/InvitationsRecord'
      required:
      - next
      - previous
      - results
    InvitationsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        email:
          type: string
          format: email
          maxLength: 254
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          - operator
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
            * `operator` - Operator staff
          x-spec-enum-id: 43eac0713c867877
        status:
          type: string
          readOnly: true
        expires_at:
          type: string
          format: date-time
        accepted_at:
          type: string
          format: date-time
          nullable: true
      required:
      - company
      - email
      - expires_at
      - id
      - role
      - status
    InvoicesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/InvoicesRecord'
      required:
      - next
      - previous
      - results
    InvoicesPayRequest:
      type: object
      properties:
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Pounds, whichever way they went.
        paid_on:
          type: string
          format: date
        reference:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - amount
      - paid_on
    InvoicesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        number:
          type: string
          readOnly: true
        kind:
          type: string
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
        statement:
          type: integer
          readOnly: true
        issued_on:
          type: string
          format: date
          title: Date
        due_on:
          type: string
          format: date
          title: Due
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Subject to VAT.
        vat_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,3})?$
          title: VAT, %
        vat:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        interest:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Outside the scope of VAT.
        total:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        paid:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: With the sign of the total.
        settled_on:
          type: string
          format: date
          nullable: true
        status:
          type: string
          readOnly: true
      required:
      - company
      - due_on
      - id
      - interest
      - issued_on
      - kind
      - month
      - net
      - number
      - statement
      - status
      - total
      - vat
      - vat_percent
    JoinRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        password:
          type: string
          minLength: 1
          description: At least 10 characters.
          maxLength: 200
        secret:
          type: string
          minLength: 1
          description: The last part of the invitation's link.
          maxLength: 100
      required:
      - name
      - password
      - secret
    Next:
      type: object
      properties:
        next:
          type: string
      required:
      - next
    NotificationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/NotificationsRecord'
      required:
      - next
      - previous
      - results
    NotificationsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        title:
          type: string
          maxLength: 300
        body:
          type: string
        url:
          type: string
          maxLength: 300
        created_at:
          type: string
          format: date-time
        read_at:
          type: string
          format: date-time
          nullable: true
      required:
      - company
      - id
      - title
    OrderResultsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/OrderResultsRecord'
      required:
      - next
      - previous
      - results
    OrderResultsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        basket:
          type: integer
          readOnly: true
        order_id:
          type: string
          title: Order
          maxLength: 24
        type:
          enum:
          - PARENT
          - CHILD
          - SUBSTITUTABLECHILD
          type: string
          description: |-
            * `PARENT` - Parent
            * `CHILD` - Child
            * `SUBSTITUTABLECHILD` - Substitutable child
          x-spec-enum-id: 605de61018cdf370
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
          title: Asked
        quantities: {}
        ratio:
          type: number
          format: double
          title: Share accepted
        status:
          enum:
          - executed
          - partial
          - rejected
          type: string
          description: |-
            * `executed` - Executed
            * `partial` - Partly executed
            * `rejected` - Rejected
          x-spec-enum-id: 69e8f9485ed75d30
        executed_mw: {}
        clearing_prices: {}
        reason:
          enum:
          - out of merit
          - another basket won
          - parent rejected
          - family rejected
          - paradoxically rejected
          - ''
          type: string
          description: |-
            * `out of merit` - Out of merit
            * `another basket won` - Another basket won
            * `parent rejected` - Parent rejected
            * `family rejected` - Family rejected
            * `paradoxically rejected` - Paradoxically rejected
          x-spec-enum-id: 58c2f6457e7c5b18
        explanation:
          type: string
      required:
      - basket
      - clearing_prices
      - executed_mw
      - id
      - order_id
      - price
      - quantities
      - ratio
      - status
      - type
    OutagesCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        products:
          type: array
          items:
            enum:
            - DCL
            - DCH
            - DML
            - DMH
            - DRL
            - DRH
            type: string
            description: |-
              * `DCL` - DCL
              * `DCH` - DCH
              * `DML` - DML
              * `DMH` - DMH
              * `DRL` - DRL
              * `DRH` - DRH
            x-spec-enum-id: 6a69679a426d1962
        start:
          type: string
          format: date-time
          description: Now, if it is left out.
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - unit
    OutagesExplainRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    OutagesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/OutagesRecord'
      required:
      - next
      - previous
      - results
    OutagesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        products: {}
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          nullable: true
          title: Counted until
        status:
          type: string
          readOnly: true
        reason:
          type: string
        notified_at:
          type: string
          format: date-time
          title: Notified
        reason_requested_at:
          type: string
          format: date-time
          nullable: true
          title: Explanation asked for
        explained_at:
          type: string
          format: date-time
          nullable: true
          title: Explained
      required:
      - id
      - notified_at
      - products
      - start
      - status
      - unit
    OutagesRestoreRequest:
      type: object
      properties:
        restored_at:
          type: string
          format: date-time
          description: Now, if it is left out.
    PasswordResetRequest:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 320
      required:
      - email
    PatchedAllocationsUpdateRequest:
      type: object
      properties:
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
        first_day:
          type: string
          format: date
          description: A service day, which starts at 23:00 on the evening before.
        last_day:
          type: string
          format: date
    PatchedApplicationsUpdateRequest:
      type: object
      properties:
        description:
          type: string
          minLength: 1
          description: How the unit is made up and was tested. It goes on the certificate.
          maxLength: 2000
        expert_company:
          type: string
          minLength: 1
          maxLength: 200
        expert_name:
          type: string
          minLength: 1
          maxLength: 200
        expert_email:
          type: string
          minLength: 1
          maxLength: 254
        expert_telephone:
          type: string
          minLength: 1
          maxLength: 40
        response_minutes:
          type: integer
          minimum: 0
        delivery_minutes:
          type: integer
          minimum: 0
        recovery_minutes:
          type: integer
          minimum: 0
        uses_per_week:
          type: integer
          minimum: 0
        flexible:
          type: boolean
        upward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCL, PBR or STOR.
        downward_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: Such as DCH or NBR.
    PatchedAssetsUpdateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        technology:
          enum:
          - battery
          - pumped-storage
          - hydro
          - gas-turbine
          - engine
          - steam
          - wind
          - solar
          - demand
          - other
          type: string
          description: |-
            * `battery` - Battery
            * `pumped-storage` - Pumped storage
            * `hydro` - Hydro
            * `gas-turbine` - Gas turbine
            * `engine` - Reciprocating engine
            * `steam` - Steam turbine
            * `wind` - Wind
            * `solar` - Solar
            * `demand` - Demand response
            * `other` - Other
          x-spec-enum-id: 4f579969aec44e6d
        generation_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        demand_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        energy_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,3})?$
          description: For an energy-limited asset, such as a battery.
        connection:
          enum:
          - distribution
          - transmission
          type: string
          description: |-
            * `distribution` - Distribution
            * `transmission` - Transmission
          x-spec-enum-id: 78dc45d621c72368
        postcode:
          type: string
          minLength: 1
          maxLength: 10
        gsp_group:
          enum:
          - _A
          - _B
          - _C
          - _D
          - _E
          - _F
          - _G
          - _H
          - _J
          - _K
          - _L
          - _M
          - _N
          - _P
          type: string
          description: |-
            * `_A` - _A Eastern
            * `_B` - _B East Midlands
            * `_C` - _C London
            * `_D` - _D Merseyside and North Wales
            * `_E` - _E Midlands
            * `_F` - _F Northern
            * `_G` - _G North Western
            * `_H` - _H Southern
            * `_J` - _J South Eastern
            * `_K` - _K South Wales
            * `_L` - _L South Western
            * `_M` - _M Yorkshire
            * `_N` - _N South Scotland
            * `_P` - _P North Scotland
          x-spec-enum-id: d840e33de8e14751
        import_mpan:
          type: string
          minLength: 1
          maxLength: 20
        export_mpan:
          type: string
          minLength: 1
          maxLength: 20
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        owner:
          type: string
          minLength: 1
          description: If it is not your company.
          maxLength: 200
        fuel:
          type: string
          minLength: 1
          maxLength: 100
        flexible_connection:
          type: string
          minLength: 1
          description: Any active network management scheme, or other limit in the
            connection agreement.
          maxLength: 500
        grid_supply_point:
          type: string
          minLength: 1
          maxLength: 100
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
    PatchedBuyOrdersUpdateRequest:
      type: object
      properties:
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
          x-spec-enum-id: 1f495a225a7cb475
        window:
          type: integer
          minimum: 0
        mw:
          type: string
          format: decimal
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        paradoxical:
          type: boolean
        substitutable_family:
          type: string
          minLength: 1
          maxLength: 60
        joined_family:
          type: string
          minLength: 1
          maxLength: 60
    PatchedCompaniesUpdateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        is_uk:
          type: boolean
        registered_number:
          type: string
          minLength: 1
          maxLength: 40
        country:
          type: string
          minLength: 1
          description: For a company outside the UK.
          maxLength: 100
        address:
          type: string
          minLength: 1
          maxLength: 500
        vat_number:
          type: string
          minLength: 1
          maxLength: 20
        bank_account_name:
          type: string
          minLength: 1
          maxLength: 200
        bank_sort_code:
          type: string
          minLength: 1
          maxLength: 8
        bank_account_number:
          type: string
          minLength: 1
          maxLength: 42
        self_billing_agreed_on:
          type: string
          format: date
    PatchedContractsUpdateRequest:
      type: object
      properties:
        mw:
          type: integer
          maximum: 5000
          minimum: 1
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
    PatchedStorEventTypesUpdateRequest:
      type: object
      properties:
        description:
          type: string
          minLength: 1
          maxLength: 100
        group:
          enum:
          - data submission
          - availability
          - utilisation
          - delivery
          type: string
          description: |-
            * `data submission` - Data submission
            * `availability` - Availability
            * `utilisation` - Utilisation
            * `delivery` - Delivery
          x-spec-enum-id: ae072b17e0f10312
        route:
          enum:
          - both
          - bm
          - non-bm
          type: string
          description: |-
            * `both` - Both
            * `bm` - BM
            * `non-bm` - Non-BM
          x-spec-enum-id: 2afe5c05e4d37ca9
        threshold:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
        reach:
          enum:
          - period
          - rest-of-window
          - window
          type: string
          description: |-
            * `period` - Period
            * `rest-of-window` - Rest of window
            * `window` - Window
          x-spec-enum-id: 4258518e95798bb9
        penalised:
          type: boolean
        automatic:
          type: boolean
    PatchedStorSeasonsUpdateRequest:
      type: object
      properties:
        number:
          enum:
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
            * `3` - 3
            * `4` - 4
            * `5` - 5
            * `6` - 6
          x-spec-enum-id: 63c4d4c15ca905e8
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        working_windows:
          type: string
          minLength: 1
          description: 'London''s clock, on the half hour: 07:00-13:30, 16:30-21:00.'
          maxLength: 200
        non_working_windows:
          type: string
          minLength: 1
          description: Sundays, and bank holidays but Good Friday.
          maxLength: 200
    PatchedUnitsUpdateRequest:
      type: object
      properties:
        identifier:
          type: string
          minLength: 1
          description: As it appears in your bids and data files, such as ELM-1. It
            cannot be changed.
          maxLength: 30
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - non-bm
          - primary
          - secondary
          - additional
          type: string
          description: |-
            * `non-bm` - Non-BM
            * `primary` - Primary BM unit
            * `secondary` - Secondary BM unit
            * `additional` - Additional supplier BM unit
          x-spec-enum-id: 715397cbd64853d9
        elexon_id:
          type: string
          minLength: 1
          maxLength: 30
        national_grid_id:
          type: string
          minLength: 1
          maxLength: 30
        reserve_type:
          enum:
          - generator
          - supplier
          - through-zero
          - power-park
          type: string
          description: |-
            * `generator` - Generator
            * `supplier` - Supplier
            * `through-zero` - Through-zero
            * `power-park` - Power park module
          x-spec-enum-id: 22156da1116d383d
        energy_limited:
          type: boolean
        mode_a:
          type: boolean
          description: Allowed inside the deadband under DR alone (6.7 iv).
        control_point:
          type: string
          minLength: 1
          description: Who takes the unit's instructions.
          maxLength: 200
        control_telephone:
          type: string
          minLength: 1
          maxLength: 40
        backup_telephony:
          type: boolean
          description: Control or system telephony, which BR needs.
    PatchedUsersUpdateRequest:
      type: object
      properties:
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          - operator
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
            * `operator` - Operator staff
          x-spec-enum-id: 43eac0713c867877
        is_active:
          type: boolean
    PatchedWebhooksUpdateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: What receives it.
          maxLength: 100
        url:
          type: string
          minLength: 1
          description: It starts with https://.
          maxLength: 500
        topics:
          type: array
          items:
            enum:
            - results
            - upload
            - alert
            - auction
            - application
            - instruction
            - tender
            - stor-instruction
            - stor-ruling
            - statement
            - invoice
            - dispute
            type: string
            description: |-
              * `results` - Results
              * `upload` - Uploads
              * `alert` - Alerts
              * `auction` - Auction outcomes
              * `application` - Applications
              * `instruction` - Response instructions
              * `tender` - STOR tenders
              * `stor-instruction` - STOR instructions
              * `stor-ruling` - STOR rulings
              * `statement` - Statements
              * `invoice` - Invoices
              * `dispute` - Disputes
            x-spec-enum-id: 92fb2abb3df75382
          description: Choose none to get all.
        active:
          type: boolean
    PaymentsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/PaymentsRecord'
      required:
      - next
      - previous
      - results
    PaymentsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        invoice:
          type: integer
          readOnly: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        paid_on:
          type: string
          format: date
        reference:
          type: string
          maxLength: 100
        set_off_against:
          type: integer
          readOnly: true
          nullable: true
      required:
      - amount
      - id
      - invoice
      - paid_on
      - set_off_against
    PricesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/PricesRecord'
      required:
      - next
      - previous
      - results
    PricesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
          x-spec-enum-id: 1f495a225a7cb475
        window:
          type: integer
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
          nullable: true
          title: £/MW/h
        volume_mw:
          type: number
          format: double
          title: MW cleared
      required:
      - auction
      - end
      - id
      - product
      - start
      - volume_mw
      - window
    Query:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        question:
          type: string
        asked_at:
          type: string
          format: date-time
        answer:
          type: string
        answered_at:
          type: string
          format: date-time
          nullable: true
        closed_at:
          type: string
          format: date-time
          nullable: true
      required:
      - asked_at
      - question
    RatesCreateRequest:
      type: object
      properties:
        kind:
          enum:
          - base
          - vat
          type: string
          description: |-
            * `base` - Base Rate
            * `vat` - VAT
          x-spec-enum-id: aaf6d0c8bb368efd
        first_day:
          type: string
          format: date
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,3})?$
      required:
      - first_day
      - kind
      - percent
    RatesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/RatesRecord'
      required:
      - next
      - previous
      - results
    RatesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - base
          - vat
          type: string
          description: |-
            * `base` - Base Rate
            * `vat` - VAT
          x-spec-enum-id: aaf6d0c8bb368efd
        first_day:
          type: string
          format: date
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,3})?$
          title: Per cent
      required:
      - first_day
      - id
      - kind
      - percent
    RegistrationRequest:
      type: object
      properties:
        your_name:
          type: string
          minLength: 1
        email:
          type: string
          minLength: 1
          maxLength: 320
        password1:
          type: string
          minLength: 1
        name:
          type: string
          minLength: 1
          maxLength: 200
        is_uk:
          type: boolean
        registered_number:
          type: string
          minLength: 1
          maxLength: 40
        country:
          type: string
          minLength: 1
          description: For a company outside the UK.
          maxLength: 100
        address:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - address
      - email
      - name
      - password1
      - your_name
    ReplaysCreateRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        auction:
          type: integer
        downloads:
          type: array
          items:
            type: string
            format: binary
          description: Sell orders and buy orders; add the summary and the results
            by unit to compare with them.
        day:
          type: string
          format: date
          description: If the files cover several.
    ReplaysPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReplaysRecord'
      required:
      - next
      - previous
      - results
    ReplaysRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 200
        base:
          type: integer
          readOnly: true
          nullable: true
        day:
          type: string
          format: date
          nullable: true
          title: Service day
        price_change:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        own_units: {}
        created_at:
          type: string
          format: date-time
          title: Started
        status:
          enum:
          - clearing
          - done
          - failed
          type: string
          description: |-
            * `clearing` - Clearing
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 6149166131ddb36d
        error:
          type: string
        warnings: {}
        gap:
          type: number
          format: double
          nullable: true
        revenue:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,2})?$
          nullable: true
          title: Your revenue
      required:
      - base
      - created_at
      - id
      - name
    ReplaysVaryRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        price_change:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          description: Such as -0.50.
        file:
          type: string
          format: binary
          description: Download your bids from the replay, edit them, and send them
            back.
        name:
          type: string
          minLength: 1
          maxLength: 200
    ResultsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ResultsRecord'
      required:
      - next
      - previous
      - results
    ResultsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        contract:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
            * `STOR` - STOR
          x-spec-enum-id: 05ffe04c1592641f
        start:
          type: string
          format: date-time
        settlement_date:
          type: string
          format: date
        settlement_period:
          type: integer
        status:
          enum:
          - awaiting
          - withheld
          - paid
          - reduced
          - lost
          - excused
          - unmonitored
          - void
          type: string
          description: |-
            * `awaiting` - Awaiting data
            * `withheld` - Withheld
            * `paid` - Paid in full
            * `reduced` - Reduced
            * `lost` - Lost
            * `excused` - Excused
            * `unmonitored` - Unmonitored
            * `void` - Void
          x-spec-enum-id: a5a3777a38aaf0bf
        value:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Contracted
        payment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        charge:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Owed by the provider, such as the Incremental Volume Cost.
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: Contracted value less what is owed, once that is decided.
        k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
        period_k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
        error:
          type: string
          format: decimal
          pattern: ^-?\d{0,8}(?:\.\d{0,6})?$
          nullable: true
        absvd_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: ABSVD, MWh
        cause:
          type: string
          maxLength: 40
        reason:
          type: string
        edition:
          type: string
          maxLength: 40
        detail: {}
        version:
          type: integer
        updated_at:
          type: string
          format: date-time
      required:
      - company
      - contract
      - id
      - product
      - settlement_date
      - settlement_period
      - start
      - status
      - unit
      - value
    SegmentRequest:
      type: object
      properties:
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        from_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,4})?$
        to_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,4})?$
      required:
      - end
      - from_mw
      - start
      - to_mw
    SegmentsRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
          maxLength: 30
        segments:
          type: array
          items:
            $ref: '#/components/schemas/SegmentRequest'
      required:
      - segments
      - unit
    SellOrderRequest:
      type: object
      description: A misspelt `dry_run` or `family` must not turn into a different
        bid.
      properties:
        type:
          enum:
          - PARENT
          - CHILD
          - SUBSTITUTABLECHILD
          type: string
          description: |-
            * `PARENT` - Parent
            * `CHILD` - Child
            * `SUBSTITUTABLECHILD` - Substitutable child
          x-spec-enum-id: 605de61018cdf370
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,2})?$
          description: £/MW/h, in whole pence.
        quantities:
          type: object
          additionalProperties:
            type: integer
            maximum: 100000
            minimum: 0
          description: Whole MW by product.
      required:
      - price
      - type
    StatementLinesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StatementLinesRecord'
      required:
      - next
      - previous
      - results
    StatementLinesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        statement:
          type: integer
          readOnly: true
        kind:
          enum:
          - contract
          - stor
          - agreed
          - adjustment
          - interest
          type: string
          description: |-
            * `contract` - Contract
            * `stor` - STOR utilisation or claw-back
            * `agreed` - Settled dispute
            * `adjustment` - Earlier month
            * `interest` - Interest
          x-spec-enum-id: a0e4b0703b34908d
        contract:
          type: integer
          readOnly: true
          nullable: true
        unit:
          type: string
          readOnly: true
          nullable: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          - ''
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
            * `STOR` - STOR
          x-spec-enum-id: 05ffe04c1592641f
        start:
          type: string
          format: date-time
          nullable: true
        description:
          type: string
        hours:
          type: string
          format: decimal
          pattern: ^-?\d{0,8}(?:\.\d{0,1})?$
          title: Hours of service
        absvd_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,11}(?:\.\d{0,3})?$
          nullable: true
          title: ABSVD, MWh
        value:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Contracted
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Withheld
        at_risk:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Awaiting data
        unknown_periods:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        before:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: The amount in the revision before.
        changed:
          type: boolean
        unmonitored:
          type: boolean
          readOnly: true
      required:
      - amount
      - contract
      - id
      - kind
      - statement
      - unit
      - unmonitored
    StatementsCreateRequest:
      type: object
      properties:
        company:
          type: integer
          description: For the operator's staff.
        month:
          type: string
          format: date
      required:
      - month
    StatementsIssueRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        fraud:
          type: boolean
          description: Only fraud reopens a month after twelve months.
    StatementsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StatementsRecord'
      required:
      - next
      - previous
      - results
    StatementsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
        revision:
          type: integer
          description: The original is 1.
        status:
          enum:
          - draft
          - issued
          type: string
          description: |-
            * `draft` - Draft
            * `issued` - Issued
          x-spec-enum-id: 7e69344a2d32d656
        superseded:
          type: boolean
          readOnly: true
        reason:
          type: string
        prepared_at:
          type: string
          format: date-time
          title: Figures taken
        issued_at:
          type: string
          format: date-time
          nullable: true
          title: Issued
        dispute_by:
          type: string
          format: date
          nullable: true
        correct_by:
          type: string
          format: date
          nullable: true
        value:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Contracted
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Withheld for default
        at_risk:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Awaiting data
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: For the month
        adjustments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Earlier months
        interest:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        change:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          description: From the revision before.
        unknown_periods:
          type: integer
        causes:
          description: Pounds lost, by cause.
      required:
      - company
      - id
      - month
      - prepared_at
      - revision
      - superseded
    StatementsReviseRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    StorAgreementsCreateRequest:
      type: object
      properties:
        units:
          type: array
          items:
            type: string
            minLength: 1
      required:
      - units
    StorAgreementsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorAgreementsRecord'
      required:
      - next
      - previous
      - results
    StorAgreementsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        units:
          type: array
          items:
            type: string
          readOnly: true
        status:
          enum:
          - requested
          - agreed
          - rejected
          type: string
          description: |-
            * `requested` - Requested
            * `agreed` - Agreed
            * `rejected` - Rejected
          x-spec-enum-id: 669236cb0161bab1
        reason:
          type: string
        requested_at:
          type: string
          format: date-time
          title: Requested
        decided_at:
          type: string
          format: date-time
          nullable: true
          title: Decided
      required:
      - company
      - id
      - units
    StorAgreementsRejectRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    StorCallOff:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        season:
          type: string
          title: Season
          readOnly: true
        issued:
          type: string
          format: date-time
        ceased:
          type: string
          format: date-time
        state:
          enum:
          - delivered
          - failed
          - awaiting-data
          type: string
          description: |-
            * `delivered` - Delivered
            * `failed` - Failed
            * `awaiting-data` - Awaiting data
          x-spec-enum-id: b4208f8646ee83dd
        payment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        detail:
          type: object
          additionalProperties: {}
          readOnly: true
      required:
      - ceased
      - detail
      - id
      - issued
      - payment
      - season
      - state
      - unit
    StorCallOffsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorCallOff'
      required:
      - next
      - previous
      - results
    StorDeclarationsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          description: One declaration can cover a window, a week or a whole season.
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,3})?$
      required:
      - end
      - mw
      - start
      - unit
    StorDeclarationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorDeclarationsRecord'
      required:
      - next
      - previous
      - results
    StorDeclarationsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        submitted_at:
          type: string
          format: date-time
          title: Submitted
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,3})?$
        stage:
          type: string
          description: As it stands for its first day.
          readOnly: true
      required:
      - end
      - id
      - mw
      - stage
      - start
      - submitted_at
      - unit
    StorEventTypesCreateRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 8
        description:
          type: string
          minLength: 1
          maxLength: 100
        group:
          enum:
          - data submission
          - availability
          - utilisation
          - delivery
          type: string
          description: |-
            * `data submission` - Data submission
            * `availability` - Availability
            * `utilisation` - Utilisation
            * `delivery` - Delivery
          x-spec-enum-id: ae072b17e0f10312
        route:
          enum:
          - both
          - bm
          - non-bm
          type: string
          description: |-
            * `both` - Both
            * `bm` - BM
            * `non-bm` - Non-BM
          x-spec-enum-id: 2afe5c05e4d37ca9
        reach:
          enum:
          - period
          - rest-of-window
          - window
          type: string
          description: |-
            * `period` - Period
            * `rest-of-window` - Rest of window
            * `window` - Window
          x-spec-enum-id: 4258518e95798bb9
        penalised:
          type: boolean
      required:
      - code
      - description
      - group
    StorEventTypesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorEventTypesRecord'
      required:
      - next
      - previous
      - results
    StorEventTypesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        code:
          type: string
          maxLength: 8
        description:
          type: string
          maxLength: 100
        group:
          enum:
          - data submission
          - availability
          - utilisation
          - delivery
          type: string
          description: |-
            * `data submission` - Data submission
            * `availability` - Availability
            * `utilisation` - Utilisation
            * `delivery` - Delivery
          x-spec-enum-id: ae072b17e0f10312
        route:
          enum:
          - both
          - bm
          - non-bm
          type: string
          description: |-
            * `both` - Both
            * `bm` - BM
            * `non-bm` - Non-BM
          x-spec-enum-id: 2afe5c05e4d37ca9
        threshold:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
        reach:
          enum:
          - period
          - rest-of-window
          - window
          type: string
          description: |-
            * `period` - Period
            * `rest-of-window` - Rest of window
            * `window` - Window
          x-spec-enum-id: 4258518e95798bb9
        penalised:
          type: boolean
          title: Adds to the monthly penalty
        automatic:
          type: boolean
          title: Raised automatically
        threshold_meaning:
          type: string
          readOnly: true
      required:
      - code
      - description
      - group
      - id
      - threshold_meaning
    StorInstructionsCeaseRequest:
      type: object
      properties:
        ceased:
          type: string
          format: date-time
          description: Leave it empty for now. London time on this page.
    StorInstructionsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        issued:
          type: string
          format: date-time
          description: Leave it empty for now. London time on this page.
        ceased:
          type: string
          format: date-time
          description: Leave it empty to cease the instruction later.
      required:
      - unit
    StorInstructionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorInstructionsRecord'
      required:
      - next
      - previous
      - results
    StorInstructionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        issued:
          type: string
          format: date-time
        ceased:
          type: string
          format: date-time
          nullable: true
      required:
      - id
      - issued
      - unit
    StorReconciliationsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorReconciliationsRecord'
      required:
      - next
      - previous
      - results
    StorReconciliationsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        term:
          type: integer
        scope:
          enum:
          - season
          - term
          type: string
          description: |-
            * `season` - Season delivery
            * `term` - Term availability
          x-spec-enum-id: bedbfe5febf978ad
        name:
          type: string
          title: Season or term
          maxLength: 12
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        status:
          type: string
          readOnly: true
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          nullable: true
          title: Achieved, %
        availability_payments:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        claw_back:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        working:
          type: string
        forecast:
          type: string
        windows_to_claw_back:
          type: integer
          nullable: true
      required:
      - availability_payments
      - claw_back
      - first_day
      - forecast
      - id
      - last_day
      - name
      - scope
      - status
      - term
      - unit
      - working
    StorReportsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorReportsRecord'
      required:
      - next
      - previous
      - results
    StorReportsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        month:
          type: string
          format: date
      required:
      - company
      - id
      - month
    StorRoundsCreateRequest:
      type: object
      properties:
        number:
          enum:
          - 1
          - 2
          - 3
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
            * `3` - 3
          x-spec-enum-id: 239524c499484d3a
        opens_at:
          type: string
          format: date-time
        closes_at:
          type: string
          format: date-time
        seasons:
          type: array
          items:
            type: string
            minLength: 1
      required:
      - closes_at
      - number
      - opens_at
      - seasons
    StorRoundsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorRoundsRecord'
      required:
      - next
      - previous
      - results
    StorRoundsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        year:
          type: integer
          description: The term in which it closes.
        number:
          enum:
          - 1
          - 2
          - 3
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
            * `3` - 3
          x-spec-enum-id: 239524c499484d3a
        opens_at:
          type: string
          format: date-time
          title: Opens
        closes_at:
          type: string
          format: date-time
          title: Closes
        seasons:
          type: array
          items:
            type: string
            title: Season
          readOnly: true
        status:
          type: string
          readOnly: true
      required:
      - closes_at
      - id
      - number
      - opens_at
      - seasons
      - status
      - year
    StorRulingsCreateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        unit:
          type: string
          minLength: 1
        kind:
          enum:
          - rejection
          - default
          - waiver
          - force-majeure
          type: string
          description: |-
            * `rejection` - Rejection of flexible windows
            * `default` - Event of default
            * `waiver` - Waiver
            * `force-majeure` - Force majeure
          x-spec-enum-id: 98236924fef4f53e
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        code:
          type: string
          minLength: 1
          description: The event to raise or waive. A waiver without one waives every
            event that begins in the span.
      required:
      - end
      - kind
      - reason
      - start
      - unit
    StorRulingsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorRulingsRecord'
      required:
      - next
      - previous
      - results
    StorRulingsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        kind:
          enum:
          - rejection
          - default
          - waiver
          - force-majeure
          type: string
          description: |-
            * `rejection` - Rejection of flexible windows
            * `default` - Event of default
            * `waiver` - Waiver
            * `force-majeure` - Force majeure
          x-spec-enum-id: 98236924fef4f53e
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        code:
          type: string
          maxLength: 8
        reason:
          type: string
        made_at:
          type: string
          format: date-time
          title: Made
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - end
      - id
      - kind
      - reason
      - start
      - unit
    StorSeasonsCreateRequest:
      type: object
      properties:
        number:
          enum:
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
            * `3` - 3
            * `4` - 4
            * `5` - 5
            * `6` - 6
          x-spec-enum-id: 63c4d4c15ca905e8
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        working_windows:
          type: string
          minLength: 1
          description: 'London''s clock, on the half hour: 07:00-13:30, 16:30-21:00.'
          maxLength: 200
        non_working_windows:
          type: string
          minLength: 1
          description: Sundays, and bank holidays but Good Friday.
          maxLength: 200
      required:
      - first_day
      - last_day
      - number
    StorSeasonsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorSeasonsRecord'
      required:
      - next
      - previous
      - results
    StorSeasonsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          title: Season
          maxLength: 12
        term:
          type: integer
          description: The year of the 1 April on which the term starts.
        number:
          enum:
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
            * `3` - 3
            * `4` - 4
            * `5` - 5
            * `6` - 6
          x-spec-enum-id: 63c4d4c15ca905e8
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        working_windows:
          type: string
          title: Working-day windows
          description: 'London''s clock, on the half hour: 07:00-13:30, 16:30-21:00.'
          maxLength: 200
        non_working_windows:
          type: string
          title: Non-working-day windows
          description: Sundays, and bank holidays but Good Friday.
          maxLength: 200
      required:
      - first_day
      - id
      - last_day
      - name
      - number
      - term
    StorTendersCreateRequest:
      type: object
      properties:
        round:
          type: integer
        unit:
          type: string
          minLength: 1
        seasons:
          type: array
          items:
            type: string
            minLength: 1
        kind:
          enum:
          - generator
          - demand-reducer
          type: string
          description: |-
            * `generator` - Generation
            * `demand-reducer` - Demand reduction
          x-spec-enum-id: 686968784c3c9c72
        service:
          enum:
          - committed
          - flexible
          type: string
          description: |-
            * `committed` - Committed
            * `flexible` - Flexible
          x-spec-enum-id: d31b651b4f938831
        contracted_mw:
          type: integer
          minimum: 0
        availability_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
        utilisation_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        optional_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        ramp_up:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        ramp_down:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        response_minutes:
          type: integer
          minimum: 0
        recovery_minutes:
          type: integer
          minimum: 0
        minimum_utilisation_minutes:
          type: integer
          minimum: 0
        maximum_utilisation_minutes:
          type: integer
          minimum: 0
        call_off_threshold:
          type: integer
          minimum: 0
          description: With fewer call-offs, a season's claw-back is scaled down.
      required:
      - availability_rate
      - contracted_mw
      - kind
      - optional_rate
      - ramp_down
      - ramp_up
      - recovery_minutes
      - response_minutes
      - round
      - seasons
      - service
      - unit
      - utilisation_rate
    StorTendersPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorTendersRecord'
      required:
      - next
      - previous
      - results
    StorTendersRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        number:
          type: string
          readOnly: true
        company:
          type: integer
          readOnly: true
        round:
          type: integer
          readOnly: true
          nullable: true
        route:
          enum:
          - bm
          - non-bm
          type: string
          description: |-
            * `bm` - BM
            * `non-bm` - Non-BM
          x-spec-enum-id: 95370cb8ad37480b
        unit:
          type: string
          readOnly: true
        seasons:
          type: array
          items:
            type: string
            title: Season
          readOnly: true
        kind:
          enum:
          - generator
          - demand-reducer
          type: string
          description: |-
            * `generator` - Generation
            * `demand-reducer` - Demand reduction
          x-spec-enum-id: 686968784c3c9c72
          title: Supplied by
        service:
          enum:
          - committed
          - flexible
          type: string
          description: |-
            * `committed` - Committed
            * `flexible` - Flexible
          x-spec-enum-id: d31b651b4f938831
        contracted_mw:
          type: integer
          title: MW
        availability_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
          title: Availability, £/MW/h
        utilisation_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
          title: Utilisation, £/MWh
        optional_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
          title: Optional utilisation, £/MWh
        ramp_up:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
          title: Ramp up, MW/min
        ramp_down:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
          title: Ramp down, MW/min
        response_minutes:
          type: integer
          title: Response time, minutes
        recovery_minutes:
          type: integer
          title: Recovery period, minutes
        minimum_utilisation_minutes:
          type: integer
          title: Minimum utilisation, minutes
        maximum_utilisation_minutes:
          type: integer
          title: Maximum utilisation, minutes
        call_off_threshold:
          type: integer
          description: With fewer call-offs, a season's claw-back is scaled down.
        status:
          enum:
          - submitted
          - withdrawn
          - accepted
          - rejected
          - void
          type: string
          description: |-
            * `submitted` - Submitted
            * `withdrawn` - Withdrawn
            * `accepted` - Accepted
            * `rejected` - Rejected
            * `void` - Void
          x-spec-enum-id: e9165a70dffa5ffe
        reason:
          type: string
        submitted_at:
          type: string
          format: date-time
          title: Submitted
      required:
      - availability_rate
      - company
      - contracted_mw
      - id
      - kind
      - number
      - optional_rate
      - ramp_down
      - ramp_up
      - recovery_minutes
      - response_minutes
      - round
      - route
      - seasons
      - service
      - unit
      - utilisation_rate
    StorTendersRecordRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        seasons:
          type: array
          items:
            type: string
            minLength: 1
        kind:
          enum:
          - generator
          - demand-reducer
          type: string
          description: |-
            * `generator` - Generation
            * `demand-reducer` - Demand reduction
          x-spec-enum-id: 686968784c3c9c72
        service:
          enum:
          - committed
          - flexible
          type: string
          description: |-
            * `committed` - Committed
            * `flexible` - Flexible
          x-spec-enum-id: d31b651b4f938831
        contracted_mw:
          type: integer
          minimum: 0
        availability_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
        utilisation_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        optional_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,5}(?:\.\d{0,2})?$
        ramp_up:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        ramp_down:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,3})?$
        response_minutes:
          type: integer
          minimum: 0
        recovery_minutes:
          type: integer
          minimum: 0
        minimum_utilisation_minutes:
          type: integer
          minimum: 0
        maximum_utilisation_minutes:
          type: integer
          minimum: 0
        call_off_threshold:
          type: integer
          minimum: 0
          description: With fewer call-offs, a season's claw-back is scaled down.
      required:
      - availability_rate
      - contracted_mw
      - kind
      - optional_rate
      - ramp_down
      - ramp_up
      - recovery_minutes
      - response_minutes
      - seasons
      - service
      - unit
      - utilisation_rate
    StorTendersRejectRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    StorTendersVoidRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    StorWindow:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        season:
          type: string
          title: Season
          readOnly: true
        contract:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        state:
          enum:
          - paid
          - part-paid
          - lost
          - force-majeure
          - awaiting-data
          - upcoming
          - rejected
          - excluded
          - not-offered
          type: string
          description: |-
            * `paid` - Paid
            * `part-paid` - Part paid
            * `lost` - Lost
            * `force-majeure` - Force majeure
            * `awaiting-data` - Awaiting data
            * `upcoming` - Upcoming
            * `rejected` - Rejected
            * `excluded` - Excluded
            * `not-offered` - Not offered
          x-spec-enum-id: c4a6ce1b5688ec07
        payment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        detail:
          type: object
          additionalProperties: {}
          readOnly: true
      required:
      - contract
      - detail
      - end
      - id
      - payment
      - season
      - start
      - state
      - unit
    StorWindowsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/StorWindow'
      required:
      - next
      - previous
      - results
    SubmissionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SubmissionsRecord'
      required:
      - next
      - previous
      - results
    SubmissionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        received_at:
          type: string
          format: date-time
          title: Received
        sent_by:
          type: string
          maxLength: 500
        basket_count:
          type: integer
          title: Baskets
        digest:
          type: string
          title: SHA-256
          maxLength: 64
        standing:
          type: boolean
        content: {}
      required:
      - auction
      - basket_count
      - content
      - digest
      - id
      - received_at
      - sent_by
      - unit
    TestsCreateRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        unit:
          type: string
          minLength: 1
        service:
          enum:
          - DC
          - DM
          - DR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
          x-spec-enum-id: 7da7a2270350af2f
        test:
          enum:
          - step
          - sweep
          - duration
          - live
          type: string
          description: |-
            * `step` - Step
            * `sweep` - Sweep
            * `duration` - Duration
            * `live` - Live
          x-spec-enum-id: 9de4482ff9a73682
        low_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: 0 if the unit offers only the high side.
        high_mw:
          type: integer
          maximum: 5000
          minimum: 0
          description: The same, if left empty; 0 if the unit offers only the low
            side.
        recordings:
          type: array
          items:
            type: string
            format: binary
          description: 'CSV or xlsx: time, frequency and a power column for each site.'
        tested_on:
          type: string
          format: date
          description: Today, if left empty.
        magnitudes:
          type: boolean
          description: The files show power without its sign.
      required:
      - low_mw
      - recordings
      - service
      - test
      - unit
    TestsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/TestsRecord'
      required:
      - next
      - previous
      - results
    TestsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        service:
          enum:
          - DC
          - DM
          - DR
          type: string
          description: |-
            * `DC` - Dynamic Containment (DC)
            * `DM` - Dynamic Moderation (DM)
            * `DR` - Dynamic Regulation (DR)
          x-spec-enum-id: 7da7a2270350af2f
        test:
          enum:
          - step
          - sweep
          - duration
          - live
          type: string
          description: |-
            * `step` - Step
            * `sweep` - Sweep
            * `duration` - Duration
            * `live` - Live
          x-spec-enum-id: 9de4482ff9a73682
        low_mw:
          type: integer
          title: Low side (MW)
        high_mw:
          type: integer
          title: High side (MW)
        magnitudes:
          type: boolean
        tested_on:
          type: string
          format: date
        assessed_at:
          type: string
          format: date-time
          title: Assessed
        passed:
          type: boolean
        criteria: {}
        missing:
          title: Sub-tests not in the files
        notes: {}
        file_names:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - assessed_at
      - criteria
      - file_names
      - high_mw
      - id
      - low_mw
      - missing
      - notes
      - passed
      - service
      - test
      - tested_on
      - unit
    Token:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        user:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        prefix:
          type: string
          title: Starts with
          maxLength: 12
        scopes: {}
        status:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
        expires_at:
          type: string
          format: date-time
          nullable: true
        revoked_at:
          type: string
          format: date-time
          nullable: true
        last_used_at:
          type: string
          format: date-time
          nullable: true
        secret:
          type: string
          description: Only in the answer to the request that made it.
      required:
      - company
      - id
      - name
      - prefix
      - scopes
      - status
      - user
    TokensCreateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: What will use it.
          maxLength: 100
        scopes:
          type: array
          items:
            enum:
            - view
            - administer
            - register
            - trade
            - submit
            - dispute
            - contract
            - operate
            type: string
            description: |-
              * `view` - View everything of the company's
              * `administer` - Manage the company, its people and its webhooks
              * `register` - Register assets and units, and apply
              * `trade` - Bid, tender, declare and transfer
              * `submit` - Upload data, and answer instructions and requests
              * `dispute` - Check statements and dispute them
              * `contract` - Record contracts awarded elsewhere
              * `operate` - Approve, clear, decide and settle
            x-spec-enum-id: 17ba562aa258d47a
        expires_at:
          type: string
          format: date-time
      required:
      - name
    TokensPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
      required:
      - next
      - previous
      - results
    Transfer:
      type: object
      description: 'All that both providers may know: not the price.'
      properties:
        id:
          type: integer
          readOnly: true
        contract:
          type: integer
          readOnly: true
        from_unit:
          type: string
        to_unit:
          type: string
          readOnly: true
        product:
          type: string
        mw:
          type: integer
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        status:
          type: string
          description: '21.8: a notice that is not validated by the start of the block
            is void.'
          readOnly: true
        reason:
          type: string
        notified_at:
          type: string
          format: date-time
          title: Notified
      required:
      - contract
      - end
      - from_unit
      - id
      - mw
      - notified_at
      - product
      - start
      - status
      - to_unit
    TransfersCreateRequest:
      type: object
      properties:
        contract:
          type: integer
        to_unit:
          type: string
          minLength: 1
          description: Its identifier. In giving notice you warrant that its provider
            accepts (21.7).
          maxLength: 30
      required:
      - contract
      - to_unit
    TransfersPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Transfer'
      required:
      - next
      - previous
      - results
    TransfersRejectRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    UnitVersionsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnitVersionsRecord'
      required:
      - next
      - previous
      - results
    UnitVersionsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        number:
          type: integer
          title: Version
        made_at:
          type: string
          format: date-time
          title: Made
        change:
          type: string
          maxLength: 300
        snapshot: {}
      required:
      - change
      - id
      - made_at
      - number
      - snapshot
      - unit
    UnitsCreateRequest:
      type: object
      properties:
        identifier:
          type: string
          minLength: 1
          description: As it appears in your bids and data files, such as ELM-1. It
            cannot be changed.
          maxLength: 30
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - non-bm
          - primary
          - secondary
          - additional
          type: string
          description: |-
            * `non-bm` - Non-BM
            * `primary` - Primary BM unit
            * `secondary` - Secondary BM unit
            * `additional` - Additional supplier BM unit
          x-spec-enum-id: 715397cbd64853d9
        elexon_id:
          type: string
          minLength: 1
          maxLength: 30
        national_grid_id:
          type: string
          minLength: 1
          maxLength: 30
        reserve_type:
          enum:
          - generator
          - supplier
          - through-zero
          - power-park
          type: string
          description: |-
            * `generator` - Generator
            * `supplier` - Supplier
            * `through-zero` - Through-zero
            * `power-park` - Power park module
          x-spec-enum-id: 22156da1116d383d
        energy_limited:
          type: boolean
        mode_a:
          type: boolean
          description: Allowed inside the deadband under DR alone (6.7 iv).
        control_point:
          type: string
          minLength: 1
          description: Who takes the unit's instructions.
          maxLength: 200
        control_telephone:
          type: string
          minLength: 1
          maxLength: 40
        backup_telephony:
          type: boolean
          description: Control or system telephony, which BR needs.
      required:
      - identifier
    UnitsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnitsRecord'
      required:
      - next
      - previous
      - results
    UnitsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        identifier:
          type: string
          maxLength: 30
        name:
          type: string
          maxLength: 200
        kind:
          enum:
          - non-bm
          - primary
          - secondary
          - additional
          type: string
          description: |-
            * `non-bm` - Non-BM
            * `primary` - Primary BM unit
            * `secondary` - Secondary BM unit
            * `additional` - Additional supplier BM unit
          x-spec-enum-id: 715397cbd64853d9
        elexon_id:
          type: string
          title: Elexon BM unit id
          maxLength: 30
        national_grid_id:
          type: string
          title: National Grid BM unit id
          maxLength: 30
        reserve_type:
          enum:
          - generator
          - supplier
          - through-zero
          - power-park
          - ''
          type: string
          description: |-
            * `generator` - Generator
            * `supplier` - Supplier
            * `through-zero` - Through-zero
            * `power-park` - Power park module
          x-spec-enum-id: 22156da1116d383d
          title: Type for BR
        energy_limited:
          type: boolean
        mode_a:
          type: boolean
          title: Gives Mode A response
          description: Allowed inside the deadband under DR alone (6.7 iv).
        control_point:
          type: string
          description: Who takes the unit's instructions.
          maxLength: 200
        control_telephone:
          type: string
          maxLength: 40
        backup_telephony:
          type: boolean
          title: Has back-up telephony
          description: Control or system telephony, which BR needs.
      required:
      - company
      - id
      - identifier
    UploadsCreateRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        unit:
          type: string
          minLength: 1
          description: For files with no unit column.
        skip_bad_rows:
          type: boolean
        replace_contracts:
          type: boolean
        files:
          type: array
          items:
            type: string
            format: binary
          description: Drop them anywhere on this page. CSV, gzip, zip, xlsx, Parquet
            or Elexon's JSON; up to 500 files and 1,536 MiB at a time.
      required:
      - files
    UploadsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/UploadsRecord'
      required:
      - next
      - previous
      - results
    UploadsReadAgainRequest:
      type: object
      properties:
        columns:
          type: string
          minLength: 1
          description: 'Ours, an equals sign and yours, one to a line: p_mw=Battery
            output.'
          maxLength: 2000
        date_order:
          enum:
          - day-first
          - month-first
          type: string
          description: |-
            * `day-first` - Day first
            * `month-first` - Month first
          x-spec-enum-id: d5a63990fc6e00f8
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - Point
            * `comma` - Comma
          x-spec-enum-id: 52205d63b1a6f734
        timezone:
          enum:
          - UTC
          - Europe/London
          type: string
          description: |-
            * `UTC` - UTC
            * `Europe/London` - London
          x-spec-enum-id: 03bdf141ce1d5f62
        encoding:
          type: string
          minLength: 1
          description: Such as cp1250.
          maxLength: 20
        unit:
          type: string
          minLength: 1
          description: For files with no unit column.
        skip_bad_rows:
          type: boolean
        replace_contracts:
          type: boolean
    UploadsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        name:
          type: string
          title: File
          maxLength: 255
        size:
          type: integer
          title: Bytes
        sha256:
          type: string
          title: SHA-256
          maxLength: 64
        unit:
          type: string
          readOnly: true
          nullable: true
        options: {}
        received_at:
          type: string
          format: date-time
          title: Received
        status:
          enum:
          - queued
          - checking
          - scoring
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `checking` - Checking
            * `scoring` - Scoring
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 84f28935578cc9b0
        progress:
          type: integer
          description: Per cent.
        kind:
          type: string
          title: Holds
          maxLength: 200
        summary:
          type: string
        problems: {}
        finished_at:
          type: string
          format: date-time
          nullable: true
          title: Finished
      required:
      - company
      - id
      - name
      - sha256
      - size
      - unit
    UploadsRecordList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/UploadsRecord'
      required:
      - results
    UsersPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/UsersRecord'
      required:
      - next
      - previous
      - results
    UsersProfileRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        wants_email:
          type: boolean
      required:
      - name
    UsersRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        email:
          type: string
          format: email
          maxLength: 254
        name:
          type: string
          maxLength: 200
        company:
          type: integer
          readOnly: true
        role:
          enum:
          - administrator
          - trader
          - analyst
          - viewer
          - operator
          type: string
          description: |-
            * `administrator` - Company administrator
            * `trader` - Trader
            * `analyst` - Analyst
            * `viewer` - Viewer
            * `operator` - Operator staff
          x-spec-enum-id: 43eac0713c867877
        is_active:
          type: boolean
          title: Active
        wants_email:
          type: boolean
          title: Notifications by email
        last_login:
          type: string
          format: date-time
          nullable: true
      required:
      - company
      - email
      - id
      - name
      - role
    Webhook:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        url:
          type: string
          title: Address
          maxLength: 500
        topics:
          type: array
          items:
            type: string
          description: Empty means all.
        active:
          type: boolean
        created_at:
          type: string
          format: date-time
          title: Made
        secret:
          type: string
          description: Only in the answer to the request that made it.
      required:
      - id
      - name
      - topics
      - url
    WebhookDeliveriesPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/WebhookDeliveriesRecord'
      required:
      - next
      - previous
      - results
    WebhookDeliveriesRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        webhook:
          type: integer
          readOnly: true
        message_id:
          type: string
          description: 'The `webhook-id` header: the same on every attempt.'
          readOnly: true
        event:
          type: string
          maxLength: 100
        body:
          type: string
          description: Exactly as it is signed.
        status:
          enum:
          - pending
          - delivered
          - failed
          type: string
          description: |-
            * `pending` - Pending
            * `delivered` - Delivered
            * `failed` - Failed
          x-spec-enum-id: 99733768b07b9048
        created_at:
          type: string
          format: date-time
          title: Raised
        next_attempt_at:
          type: string
          format: date-time
          nullable: true
          title: Next attempt
        attempts:
          description: Each has `at`, `status` (null with no answer) and `outcome`.
      required:
      - body
      - event
      - id
      - message_id
      - webhook
    WebhooksCreateRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: What receives it.
          maxLength: 100
        url:
          type: string
          minLength: 1
          description: It starts with https://.
          maxLength: 500
        topics:
          type: array
          items:
            enum:
            - results
            - upload
            - alert
            - auction
            - application
            - instruction
            - tender
            - stor-instruction
            - stor-ruling
            - statement
            - invoice
            - dispute
            type: string
            description: |-
              * `results` - Results
              * `upload` - Uploads
              * `alert` - Alerts
              * `auction` - Auction outcomes
              * `application` - Applications
              * `instruction` - Response instructions
              * `tender` - STOR tenders
              * `stor-instruction` - STOR instructions
              * `stor-ruling` - STOR rulings
              * `statement` - Statements
              * `invoice` - Invoices
              * `dispute` - Disputes
            x-spec-enum-id: 92fb2abb3df75382
          description: Choose none to get all.
        active:
          type: boolean
      required:
      - name
      - url
    WebhooksPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
      required:
      - next
      - previous
      - results
    WindowsPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/WindowsRecord'
      required:
      - next
      - previous
      - results
    WindowsRecord:
      type: object
      description: A related record is its id, or its natural name if it has one,
        as a unit has its identifier.
      properties:
        id:
          type: integer
          readOnly: true
        contract:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - DCL
          - DCH
          - DML
          - DMH
          - DRL
          - DRH
          - PBR
          - NBR
          - PQR
          - NQR
          - PSR
          - NSR
          - STOR
          type: string
          description: |-
            * `DCL` - DCL
            * `DCH` - DCH
            * `DML` - DML
            * `DMH` - DMH
            * `DRL` - DRL
            * `DRH` - DRH
            * `PBR` - PBR
            * `NBR` - NBR
            * `PQR` - PQR
            * `NQR` - NQR
            * `PSR` - PSR
            * `NSR` - NSR
            * `STOR` - STOR
          x-spec-enum-id: 05ffe04c1592641f
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        status:
          enum:
          - awaiting
          - withheld
          - paid
          - reduced
          - lost
          - excused
          - unmonitored
          - void
          type: string
          description: |-
            * `awaiting` - Awaiting data
            * `withheld` - Withheld
            * `paid` - Paid in full
            * `reduced` - Reduced
            * `lost` - Lost
            * `excused` - Excused
            * `unmonitored` - Unmonitored
            * `void` - Void
          x-spec-enum-id: a5a3777a38aaf0bf
        value:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          title: Contracted
        earned:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        at_risk:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
        cause:
          type: string
          maxLength: 40
        reason:
          type: string
        worst:
          type: integer
          readOnly: true
      required:
      - at_risk
      - company
      - contract
      - earned
      - end
      - id
      - lost
      - product
      - start
      - status
      - unit
      - value
      - worst
  securitySchemes:
    session:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
  responses:
    '414':
      description: The path and query are over 4,000 bytes. The web server answers
        this, not in JSON.
    '400':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: The request, or a file in it, was refused. Nothing was changed.
    '401':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: The token is missing, unknown, revoked or expired.
    '403':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: The role or the token lacks the scope.
    '404':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: There is no such record, or it is another company's.
    '409':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: It clashes with a record, or reuses an Idempotency-Key.
    '413':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: The request is too large.
    '415':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: The body is not of a type that the route takes.
    '429':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: Too many requests. Wait for Retry-After.
    '503':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      description: Something that Deadband depends on is failing. Repeat the request.
