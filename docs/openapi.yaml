openapi: 3.0.3
info:
  title: Deadband API
  version: '1'
  description: |
    Whatever a page can do, a program can do here. Money is a string of pounds, and instants are UTC. Repeat a list's filter, as in
    `?unit=A&unit=B`, to match any of its values.

    These examples are in Python, and need `pip install httpx`. Make a token under **API tokens**, with the scopes that the example names, and put it
    in `DEADBAND_TOKEN`. Put this installation's address in `DEADBAND_URL`. Each example starts from this:

    ```python
    import os, time, httpx

    api = httpx.Client(
        base_url=os.environ["DEADBAND_URL"] + "/api/v1/",
        headers={"Authorization": "Bearer " + os.environ["DEADBAND_TOKEN"]},
    )


    def get(path, **filters):
        return api.get(path, params=filters).raise_for_status().json()


    def post(path, **body):
        return api.post(path, json=body).raise_for_status().json()
    ```

    ## Upload metering and read a result
    This needs the scopes `view` and `submit`, a unit of yours that holds a contract, and an hour of its performance data in `hour.csv`. Use your
    logger's file, or make one for the last whole hour with `deadband simulate DEMO-1 --contract DCL=10@4.50 --out hour.csv`, giving your own unit and
    contracts. A file is scored in the background, so wait for it to finish.

    ```python
    with open("hour.csv", "rb") as file:
        upload = api.post("uploads/", files={"files": file}).raise_for_status().json()["results"][0]
    while not upload["finished_at"]:
        time.sleep(1)
        upload = get(f"uploads/{upload['id']}/")
    print(upload["status"], upload["summary"])

    for result in get("results/", unit="DEMO-1", lost=True)["results"]:
        print(result["start"], "lost", result["lost"], result["reason"])
    ```

    ## Bid and read the award
    With the scopes `view` and `trade`, this offers up to 10 MW of DCL in the first EFA block at £2.00. It replaces all of the unit's baskets for the day.

    ```python
    auction = get("auctions/", status="open", sort="day")["results"][0]
    orders = [{"type": "PARENT", "price": "0"}, {"type": "CHILD", "price": "2.00", "quantities": {"DCL": 10}}]
    basket = {"name": "Night", "service": "Response", "window": 1, "orders": orders}
    post(f"auctions/{auction['id']}/bid/", unit="DEMO-1", baskets=[basket])
    ```

    Once the auction is published, which the `auction.published` webhook tells you:

    ```python
    for contract in get("contracts/", unit="DEMO-1", source="auction")["results"]:
        print("won", contract["mw"], "MW of", contract["product"], "at", contract["price"])
    ```

    ## Fetch a statement and dispute it
    This needs the scopes `view` and `dispute`. With no sum given, the dispute claims all that the statement lost or withheld. An evidence pack is attached for you.

    ```python
    statement = get("statements/", status="issued")["results"][0]
    with open("statement.pdf", "wb") as file:
        file.write(api.get(f"statements/{statement['id']}/pdf/").raise_for_status().content)

    dispute = post("disputes/", statement=statement["id"], text="The meter was being recalibrated, and read low.")
    print("claimed", dispute["claimed"], "answer by", dispute["answer_by"])
    ```
paths:
  /api/v1/register/:
    post:
      operationId: register_create
      description: The answer is the same whether or not the address already has an
        account.
      summary: Register a company and its primary user
      tags:
      - Manage the company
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
  /api/v1/join/:
    post:
      operationId: join_create
      summary: Accept an invitation
      tags:
      - Manage the company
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
  /api/v1/reset-password/:
    post:
      operationId: reset_password_create
      summary: Ask for a password reset
      tags:
      - Manage the company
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
  /api/v1/alerts/:
    get:
      operationId: alerts_list
      description: |-
        Trouble that can still be stopped. Each stays open until its cause has gone.

        Scope: view.
      summary: 'Alerts: List'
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
          - health
          - data-duty
          type: string
          x-spec-enum-id: 0d5bf6be2e356d1d
          minLength: 1
        description: |-
          * `data-overdue` - Data overdue
          * `penalty` - K below 1
          * `margin` - Margin shrinking
          * `energy` - Energy short
          * `instruction` - Not acknowledged
          * `health` - Would fail in a large event
          * `data-duty` - Too little data sent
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
      - Run contracts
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
      summary: 'Alerts: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
  /api/v1/assets/:
    get:
      operationId: assets_list
      description: |-
        The plant behind your units: batteries, generators and loads.

        Scope: view.
      summary: 'Assets: List'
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
      - Set up units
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
      summary: 'Assets: Register an asset'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Assets: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Assets: Edit'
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
      - Set up units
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
      summary: 'Assets: Delete'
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
      - Set up units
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
  /api/v1/assets/upload/:
    post:
      operationId: assets_upload
      description: |-
        Assets, with their units and allocations. Either every row is saved or none is.

        Scope: register.
      summary: 'Assets: Import a spreadsheet'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
  /api/v1/assets/spreadsheet/:
    get:
      operationId: assets_spreadsheet
      description: 'Scope: view.'
      summary: 'Assets: Spreadsheet template'
      tags:
      - Set up units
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
  /api/v1/auctions/:
    get:
      operationId: auctions_list
      description: |-
        One a day, for response and reserve together. The gate closes at 14:00 on the day before.

        Scope: view.
      summary: 'Auctions: List'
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
      - Sell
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
      summary: 'Auctions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Auctions: Submit a unit''s day'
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
      - Sell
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
  /api/v1/auctions/{id}/upload-bids/:
    post:
      operationId: auctions_upload_bids
      description: |-
        Replaces the whole day of each unit in the file. If any row is wrong, nothing changes.

        Scope: trade.
      summary: 'Auctions: Upload bids'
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
      - Sell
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
  /api/v1/auctions/{id}/bids/:
    get:
      operationId: auctions_bids
      description: |-
        Your standing baskets, as a spreadsheet that can be edited and uploaded.

        Scope: view.
      summary: 'Auctions: Your bids'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/auctions/{id}/clone/:
    post:
      operationId: auctions_clone
      description: |-
        Copies a unit's baskets to other units and days, replacing what they had.

        Scope: trade.
      summary: 'Auctions: Clone'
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
      - Sell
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
  /api/v1/auctions/{id}/copy-day/:
    post:
      operationId: auctions_copy_day
      description: |-
        Submits that day's baskets for every one of your units that has none on this day.

        Scope: trade.
      summary: 'Auctions: Copy from another day'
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
      - Sell
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsCopyDayRequest'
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
  /api/v1/auctions/{id}/withdraw/:
    post:
      operationId: auctions_withdraw
      description: |-
        Withdraws all of a unit's baskets for this day.

        Scope: trade.
      summary: 'Auctions: Withdraw'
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
      - Sell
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
  /api/v1/auctions/{id}/import-buy-orders/:
    post:
      operationId: auctions_import_buy_orders
      description: |-
        Replaces all of the auction's buy orders.

        Scope: operate.
      summary: 'Auctions: Import buy orders'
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
      - Sell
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
  /api/v1/auctions/{id}/copy-buy-orders/:
    post:
      operationId: auctions_copy_buy_orders
      description: |-
        Replaces all of the auction's buy orders with another day's.

        Scope: operate.
      summary: 'Auctions: Copy buy orders'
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
      - Sell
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
  /api/v1/auctions/{id}/link-windows/:
    post:
      operationId: auctions_link_windows
      description: |-
        Replaces the day's linked windows, in which a unit sells the same MW throughout, and tells those who have bid.

        Scope: operate.
      summary: 'Auctions: Link windows'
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
      - Sell
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuctionsLinkWindowsRequest'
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
      summary: 'Auctions: Move the gate'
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
      - Sell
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
  /api/v1/auctions/{id}/clear/:
    post:
      operationId: auctions_clear
      description: |-
        Runs the auction and verifies the result. Nothing is awarded until you publish it.

        Scope: operate.
      summary: 'Auctions: Clear'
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
      - Sell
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
      summary: 'Auctions: Publish'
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
      - Sell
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
      summary: 'Auctions: Data Portal file'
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
      - Sell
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
  /api/v1/auctions/{id}/windows/:
    get:
      operationId: auctions_windows
      description: |-
        The numbered windows of each service on this day.

        Scope: view.
      summary: 'Auctions: Windows'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/auctions/{id}/result/:
    get:
      operationId: auctions_result
      description: |-
        Prices and volumes. The operator can see them before publishing.

        Scope: view.
      summary: 'Auctions: Result'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/companies/:
    get:
      operationId: companies_list
      description: |-
        Registered details, VAT number, bank account and self-billing agreement.

        Scope: view.
      summary: 'Companies: List'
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
      - Manage the company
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
      summary: 'Companies: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'Companies: Edit'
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
      - Manage the company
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
      summary: 'Companies: Approve'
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
      - Manage the company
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
  /api/v1/companies/{id}/reject/:
    post:
      operationId: companies_reject
      description: 'Scope: operate.'
      summary: 'Companies: Reject'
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
      - Manage the company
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
      summary: 'Companies: Suspend'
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
      - Manage the company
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
  /api/v1/companies/{id}/checklist/:
    get:
      operationId: companies_checklist
      description: |-
        The steps from sign-up to a first bid, and which are done.

        Scope: view.
      summary: 'Companies: Checklist'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
  /api/v1/contracts/:
    get:
      operationId: contracts_list
      description: |-
        What each unit has promised, from the auction, a tender, or a results-by-unit file dropped on Uploads.

        Scope: view.
      summary: 'Contracts: List'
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
        name: overlapping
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
        name: service_day
        schema:
          type: string
          format: date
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
      - Sell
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
      summary: 'Contracts: Add a contract'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Sell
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
      summary: 'Contracts: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Contracts: Correct'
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
      - Sell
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
      summary: 'Contracts: Void'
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
      - Sell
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
  /api/v1/reserve-declarations/:
    get:
      operationId: reserve_declarations_list
      description: |-
        A non-BM unit declares its MW and its utilisation price an hour before each period of Quick or Slow Reserve. A later declaration supersedes an earlier one.

        Scope: view.
      summary: 'Reserve declarations: List'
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
        name: in_force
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
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          x-spec-enum-id: 8596acdfbe8ca69a
          minLength: 1
        description: |-
          * `PSR` - PSR: Positive Slow Reserve
          * `NSR` - NSR: Negative Slow Reserve
          * `PQR` - PQR: Positive Quick Reserve
          * `NQR` - NQR: Negative Quick Reserve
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
          - product
          - -product
          - mw
          - -mw
          - price
          - -price
          - submitted_at
          - -submitted_at
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 93ef9eeaaa2ed9cd
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `end` - end
          * `-end` - -end
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `mw` - mw
          * `-mw` - -mw
          * `price` - price
          * `-price` - -price
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveDeclarationsPage'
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
      operationId: reserve_declarations_create
      description: |-
        It counts as submitted now. A contracted period is lost unless exactly its MW is declared.

        Scope: trade.
      summary: 'Reserve declarations: Declare'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveDeclarationsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveDeclarationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-declarations/{id}/:
    get:
      operationId: reserve_declarations_retrieve
      description: |-
        A non-BM unit declares its MW and its utilisation price an hour before each period of Quick or Slow Reserve. A later declaration supersedes an earlier one.

        Scope: view.
      summary: 'Reserve declarations: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveDeclarationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-declarations/{id}/withdraw/:
    post:
      operationId: reserve_declarations_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: trade or operate.
      summary: 'Reserve declarations: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveDeclarationsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveDeclarationsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-declarations/{id}/restore/:
    post:
      operationId: reserve_declarations_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: trade or operate.
      summary: 'Reserve declarations: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveDeclarationsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveDeclarationsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Statements: List'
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
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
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
      - Get paid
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
      summary: 'Statements: Draft a statement'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Get paid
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
      summary: 'Statements: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Statements: Discard'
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
      - Get paid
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
  /api/v1/statements/month-to-date/:
    get:
      operationId: statements_month_to_date
      description: |-
        A month as its results stand now. Contracts still to be delivered count as awaiting data.

        Scope: view.
      summary: 'Statements: Month to date'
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
      - Get paid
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
      summary: 'Statements: Revenue'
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
      - Get paid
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
  /api/v1/statements/{id}/issue/:
    post:
      operationId: statements_issue
      description: |-
        Takes the figures once more and sends them to the provider. They can then never change.

        Scope: operate.
      summary: 'Statements: Issue'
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
      - Get paid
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
  /api/v1/statements/{id}/revise/:
    post:
      operationId: statements_revise
      description: |-
        Drafts the next revision from today's results, for you to review and issue.

        Scope: operate.
      summary: 'Statements: Revise'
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
      - Get paid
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
  /api/v1/statements/{id}/invoice/:
    post:
      operationId: statements_invoice
      description: |-
        Issues the month's self-billed invoice or credit note now, on its last revision, ahead of the timetable.

        Scope: operate.
      summary: 'Statements: Invoice'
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
      - Get paid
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
  /api/v1/statements/{id}/units/:
    get:
      operationId: statements_units
      description: |-
        The contract lines added up by unit and product.

        Scope: view.
      summary: 'Statements: Units'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
        From contracted value to the net amount, by cause of loss, as a Plotly figure.

        Scope: view.
      summary: 'Statements: Waterfall'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/statements/{id}/pdf/:
    get:
      operationId: statements_pdf
      description: 'Scope: view.'
      summary: 'Statements: PDF'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/statements/{id}/csv/:
    get:
      operationId: statements_csv
      description: |-
        Backing data: every line, or the sums by unit, or the events of default.

        Scope: view.
      summary: 'Statements: CSV'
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
      - Get paid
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
  /api/v1/statements/{id}/xlsx/:
    get:
      operationId: statements_xlsx
      description: |-
        All the backing data in one workbook.

        Scope: view.
      summary: 'Statements: Excel'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/stor-tenders/:
    get:
      operationId: stor_tenders_list
      description: |-
        An accepted tender is a STOR contract for every window of its seasons.

        Scope: view.
      summary: 'Tenders: List'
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
      - Provide STOR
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
      summary: 'Tenders: Tender'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
      summary: 'Tenders: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'Tenders: Record a contract'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
  /api/v1/stor-tenders/{id}/withdraw/:
    post:
      operationId: stor_tenders_withdraw
      description: |-
        Possible until the round closes.

        Scope: trade.
      summary: 'Tenders: Withdraw'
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
      - Provide STOR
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
      summary: 'Tenders: Accept'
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
      - Provide STOR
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
      summary: 'Tenders: Reject'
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
      - Provide STOR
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
      summary: 'Tenders: Void'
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
      - Provide STOR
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
  /api/v1/uploads/:
    get:
      operationId: uploads_list
      description: |-
        Performance data, contracts, Elexon's files and metering. Each is recognised by its columns.

        Scope: view.
      summary: 'Uploads: List'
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
          - summary
          - -summary
          - company
          - -company
          - received_at
          - -received_at
          type: string
          x-spec-enum-id: e5fa6c7394e415c2
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `status` - status
          * `-status` - -status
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
          - withdrawn
          type: string
          x-spec-enum-id: 6aaeff641ce6a231
          minLength: 1
        description: |-
          * `queued` - Queued
          * `checking` - Checking
          * `scoring` - Scoring
          * `done` - Done
          * `failed` - Failed
          * `withdrawn` - Withdrawn
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Check delivery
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
        Each file is checked, stored and scored in the background. Sending the same file twice changes nothing. Of the files of one request, the last listed is the latest. Those that hold different signals of one unit are joined on time.

        Scope: submit.
      summary: 'Uploads: Upload'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Check delivery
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
      summary: 'Uploads: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/uploads/{id}/withdraw/:
    post:
      operationId: uploads_withdraw
      description: |-
        The file is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: submit.
      summary: 'Uploads: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/UploadsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/{id}/restore/:
    post:
      operationId: uploads_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: submit.
      summary: 'Uploads: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/UploadsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/register-units/:
    post:
      operationId: uploads_register_units
      description: |-
        Registers units that your files name, as non-BM units, and scores the files that were waiting for them.

        Scope: register.
      summary: 'Uploads: Register the units found'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadsRegisterUnitsRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/uploads/units-found/:
    get:
      operationId: uploads_units_found
      description: |-
        The units that your files name and that no one has registered: in your own data, and by participant.

        Scope: register.
      summary: 'Uploads: Units found'
      tags:
      - Check delivery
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
        Reads the stored file afresh with these answers. It then counts as the latest, and its earlier reading is withdrawn.

        Scope: submit.
      summary: 'Uploads: Read again'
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
      - Check delivery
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
  /api/v1/uploads/{id}/choose-columns/:
    post:
      operationId: uploads_choose_columns
      description: |-
        Reads a refused file again with its columns named. The answers are kept as a file profile.

        Scope: submit.
      summary: 'Uploads: Choose the columns'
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
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadsChooseColumnsRequest'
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
  /api/v1/uploads/{id}/read-one-as-all/:
    post:
      operationId: uploads_read_one_as_all
      description: |-
        Reads again this file, and the unit's others with the same warning, taking a flag of 1 as every product.

        Scope: submit.
      summary: 'Uploads: Read 1 as all products'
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
      - Check delivery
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
  /api/v1/uploads/{id}/outcome/:
    get:
      operationId: uploads_outcome
      description: |-
        The pounds of the periods that the file bears on, the causes of their errors, and the worst of them.

        Scope: view.
      summary: 'Uploads: Outcome'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/uploads/{id}/file/:
    get:
      operationId: uploads_file
      description: |-
        The file exactly as it was sent.

        Scope: view.
      summary: 'Uploads: Download'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/file-profiles/:
    get:
      operationId: file_profiles_list
      description: |-
        How your files are read. Uploads, the API and deadband push all use a profile by themselves.

        Scope: view.
      summary: 'File profiles: List'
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
          - layout
          - -layout
          - unit
          - -unit
          - updated_at
          - -updated_at
          type: string
          x-spec-enum-id: 179e91758ae3197b
          minLength: 1
        description: |-
          * `layout` - layout
          * `-layout` - -layout
          * `unit` - unit
          * `-unit` - -unit
          * `updated_at` - updated_at
          * `-updated_at` - -updated_at
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FileProfilesPage'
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
  /api/v1/file-profiles/{id}/:
    get:
      operationId: file_profiles_retrieve
      description: |-
        How your files are read. Uploads, the API and deadband push all use a profile by themselves.

        Scope: view.
      summary: 'File profiles: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FileProfilesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      operationId: file_profiles_delete
      description: |-
        Later files are read without these answers. Files that have been read are left as they are.

        Scope: submit.
      summary: 'File profiles: Forget this profile'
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
      - Check delivery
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
  /api/v1/baselines/:
    get:
      operationId: baselines_list
      description: |-
        What each non-BM unit means to run at, period by period. A BM unit's baseline is its PN, from Elexon's data.

        Scope: view.
      summary: 'Baselines: List'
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
        name: in_force
        schema:
          type: boolean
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
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 894068ed1b71381c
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
      - Run contracts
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
      summary: 'Baselines: Submit a baseline'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/:
    get:
      operationId: baselines_retrieve
      description: |-
        What each non-BM unit means to run at, period by period. A BM unit's baseline is its PN, from Elexon's data.

        Scope: view.
      summary: 'Baselines: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
  /api/v1/baselines/segments/:
    post:
      operationId: baselines_segments
      description: |-
        The same as submitting a baseline, with each straight line given by its two ends.

        Scope: submit.
      summary: 'Baselines: Submit lines'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
                anyOf:
                - $ref: '#/components/schemas/BaselinesRecordList'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/withdraw/:
    post:
      operationId: baselines_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: submit.
      summary: 'Baselines: Withdraw this period'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BaselinesWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/restore/:
    post:
      operationId: baselines_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: submit.
      summary: 'Baselines: Restore this period'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BaselinesRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/withdraw-submission/:
    post:
      operationId: baselines_withdraw_submission
      description: |-
        Every period that was submitted with this one is withdrawn, and what each replaced stands again.

        Scope: submit.
      summary: 'Baselines: Withdraw the submission'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BaselinesWithdrawSubmissionRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/baselines/{id}/restore-submission/:
    post:
      operationId: baselines_restore_submission
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: submit.
      summary: 'Baselines: Restore the submission'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BaselinesRestoreSubmissionRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Baselines: A unit''s day'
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
      - Run contracts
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
  /api/v1/baskets/:
    get:
      operationId: baskets_list
      description: |-
        Your standing bids. No one outside your company sees one before its auction's results.

        Scope: view.
      summary: 'Baskets: List'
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
      - Sell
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
      summary: 'Baskets: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Baskets: Withdraw'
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
      - Sell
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
        Copies join the basket's looped family or flexible group.

        Scope: trade.
      summary: 'Baskets: Clone to other windows'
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
      - Sell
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
      summary: 'Blocks: List'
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
        name: in_doubt
        schema:
          type: boolean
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
          x-spec-enum-id: d1531129dba57072
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment
          * `DM` - Dynamic Moderation
          * `DR` - Dynamic Regulation
          * `BR` - Balancing Reserve
          * `QR` - Quick Reserve
          * `SR` - Slow Reserve
          * `STOR` - Short Term Operating Reserve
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
      - Check delivery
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
      summary: 'Blocks: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/blocks/summary/:
    get:
      operationId: blocks_summary
      description: |-
        Pounds earned, lost and at risk over recent days, the data still missing, and the worst blocks.

        Scope: view.
      summary: 'Blocks: Summary'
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
      - Check delivery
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
  /api/v1/blocks/{id}/chart/:
    get:
      operationId: blocks_chart
      description: |-
        The block as a Plotly figure, thinned to a few thousand points unless the span is short.

        Scope: view.
      summary: 'Blocks: Chart'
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
      - Check delivery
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
  /api/v1/invoices/:
    get:
      operationId: invoices_list
      description: |-
        Self-billed invoices and credit notes. A negative total is owed by the provider.

        Scope: view.
      summary: 'Invoices: List'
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
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 200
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
      - Get paid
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
      summary: 'Invoices: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Invoices: Record a payment'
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
      - Get paid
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
  /api/v1/invoices/{id}/set-off/:
    post:
      operationId: invoices_set_off
      description: |-
        Sets this against the company's unpaid sums that are owed the other way, oldest first.

        Scope: operate.
      summary: 'Invoices: Set off'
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
      - Get paid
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
      summary: 'Invoices: PDF'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/reserve-baselines/:
    get:
      operationId: reserve_baselines_list
      description: |-
        What a non-BM unit would do if it were not instructed. A period's baseline is fixed an hour before it.

        Scope: view.
      summary: 'Reserve baselines: List'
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
        name: in_force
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
          - end
          - -end
          - unit
          - -unit
          - from_mw
          - -from_mw
          - to_mw
          - -to_mw
          - submitted_at
          - -submitted_at
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 5cbcae019f49cc4d
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `end` - end
          * `-end` - -end
          * `unit` - unit
          * `-unit` - -unit
          * `from_mw` - from_mw
          * `-from_mw` - -from_mw
          * `to_mw` - to_mw
          * `-to_mw` - -to_mw
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveBaselinesPage'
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
      operationId: reserve_baselines_create
      description: |-
        A straight line. It replaces what was given before, in each period whose gate is still open.

        Scope: trade or submit.
      summary: 'Reserve baselines: Give a baseline'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveBaselinesCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveBaselinesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-baselines/{id}/:
    get:
      operationId: reserve_baselines_retrieve
      description: |-
        What a non-BM unit would do if it were not instructed. A period's baseline is fixed an hour before it.

        Scope: view.
      summary: 'Reserve baselines: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveBaselinesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-baselines/{id}/withdraw/:
    post:
      operationId: reserve_baselines_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: trade or submit.
      summary: 'Reserve baselines: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveBaselinesWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveBaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-baselines/{id}/restore/:
    post:
      operationId: reserve_baselines_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: trade or submit.
      summary: 'Reserve baselines: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveBaselinesRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveBaselinesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Declarations: List'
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
        name: in_force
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
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 7026892454af74cd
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
      - Provide STOR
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
      summary: 'Declarations: Declare'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-declarations/{id}/:
    get:
      operationId: stor_declarations_retrieve
      description: |-
        Declare every window by 17:00 the day before, and flexible windows by 10:00 on the Friday before. A later declaration supersedes an earlier one.

        Scope: view.
      summary: 'Declarations: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
  /api/v1/stor-declarations/{id}/withdraw/:
    post:
      operationId: stor_declarations_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: trade or operate.
      summary: 'Declarations: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorDeclarationsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorDeclarationsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-declarations/{id}/restore/:
    post:
      operationId: stor_declarations_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: trade or operate.
      summary: 'Declarations: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorDeclarationsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorDeclarationsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
        A response contract delivered by another provider's unit is scored on that unit, and paid to you (21). A Slow Reserve contract passes whole to the other unit, whose provider is paid (25).

        Scope: view.
      summary: 'Transfers: List'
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
          - withdrawn
          type: string
          x-spec-enum-id: 917fbbc298e06230
          minLength: 1
        description: |-
          * `notified` - Notified
          * `validated` - Validated
          * `rejected` - Rejected
          * `cancelled` - Cancelled
          * `withdrawn` - Withdrawn
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Sell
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
      summary: 'Transfers: Give notice'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Sell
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
        A response contract delivered by another provider's unit is scored on that unit, and paid to you (21). A Slow Reserve contract passes whole to the other unit, whose provider is paid (25).

        Scope: view.
      summary: 'Transfers: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/transfers/{id}/validate/:
    post:
      operationId: transfers_validate
      description: 'Scope: operate.'
      summary: 'Transfers: Validate'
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
      - Sell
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
      summary: 'Transfers: Reject'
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
      - Sell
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
  /api/v1/transfers/{id}/cancel/:
    post:
      operationId: transfers_cancel
      description: |-
        From the time that you give, your own unit must deliver the contract (21.11).

        Scope: trade.
      summary: 'Transfers: Cancel the transfer'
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
      - Sell
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransfersCancelRequest'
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
      summary: 'Transfers: Scores'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/units/:
    get:
      operationId: units_list
      description: |-
        A unit is one or more assets that bid, deliver and are paid together.

        Scope: view.
      summary: 'Units: List'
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
      - Set up units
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
      summary: 'Units: Register a unit'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Units: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Units: Edit'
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
      - Set up units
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
      summary: 'Units: Capacity'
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
      - Set up units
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
  /api/v1/units/clashes/:
    get:
      operationId: units_clashes
      description: |-
        Units that share an id with another unit. Files that use such an id are refused as ambiguous.

        Scope: view.
      summary: 'Units: Name clashes'
      tags:
      - Set up units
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
  /api/v1/users/:
    get:
      operationId: users_list
      description: |-
        Administrators manage the company and its register; traders bid; analysts dispute; viewers only read.

        Scope: view.
      summary: 'People: List'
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
      - Manage the company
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
      summary: 'People: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'People: Change access'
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
      - Manage the company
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
      summary: 'People: Edit my details'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: |-
        Shadow settlement: the operator's figures against Deadband's own, period by period.

        Scope: view.
      summary: 'Comparisons: List'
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
      - Get paid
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
      summary: 'Comparisons: Compare'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Get paid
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
        Shadow settlement: the operator's figures against Deadband's own, period by period.

        Scope: view.
      summary: 'Comparisons: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/comparisons/{id}/compare-again/:
    post:
      operationId: comparisons_compare_again
      description: |-
        Makes a new comparison of the same file with our figures as they now stand. This one is kept.

        Scope: dispute.
      summary: 'Comparisons: Compare again'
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
      - Get paid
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
  /api/v1/comparisons/{id}/freshness/:
    get:
      operationId: comparisons_freshness
      description: |-
        Whether our figures for the month have changed since this comparison was made.

        Scope: view.
      summary: 'Comparisons: Freshness'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/unit-health/:
    get:
      operationId: unit_health_list
      description: |-
        What the next large event would cost each unit, the dearest first. A fault that calm days forgive shows in their data all the same. These are estimates, and change no result.

        Scope: view.
      summary: 'Unit health: List'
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
          - unit__identifier
          - -unit__identifier
          - at_stake
          - -at_stake
          - status
          - -status
          - summary
          - -summary
          - data_until
          - -data_until
          type: string
          x-spec-enum-id: 2e0c54c8b71a9575
          minLength: 1
        description: |-
          * `unit__identifier` - unit__identifier
          * `-unit__identifier` - -unit__identifier
          * `at_stake` - at_stake
          * `-at_stake` - -at_stake
          * `status` - status
          * `-status` - -status
          * `summary` - summary
          * `-summary` - -summary
          * `data_until` - data_until
          * `-data_until` - -data_until
      - in: query
        name: status
        schema:
          enum:
          - at-risk
          - sound
          - unknown
          type: string
          x-spec-enum-id: 0992a404c93af067
          minLength: 1
        description: |-
          * `at-risk` - Would fail
          * `sound` - Sound
          * `unknown` - Cannot tell
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsHealthPage'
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
  /api/v1/unit-health/{id}/:
    get:
      operationId: unit_health_retrieve
      description: |-
        What the next large event would cost each unit, the dearest first. A fault that calm days forgive shows in their data all the same. These are estimates, and change no result.

        Scope: view.
      summary: 'Unit health: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsHealthRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/unit-health/{id}/history/:
    get:
      operationId: unit_health_history
      description: |-
        The unit's delay, gain, offset and noise over time, as a Plotly figure.

        Scope: view.
      summary: 'Unit health: History'
      parameters:
      - in: query
        name: days
        schema:
          type: integer
          maximum: 366
          minimum: 1
        description: Up to its latest data.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/unit-health/{id}/try-event/:
    post:
      operationId: unit_health_try_event
      description: |-
        Runs the unit, as it is estimated, through a published frequency instead of the reference event. Nothing is saved.

        Scope: view.
      summary: 'Unit health: Try another event'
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
      - Check delivery
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UnitsHealthTryEventRequest'
        required: true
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
  /api/v1/what-ifs/:
    get:
      operationId: what_ifs_list
      description: |-
        What a unit would have earned after a repair, scored again from its samples. An estimate changes no result.

        Scope: view.
      summary: 'What if: List'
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
          - unit
          - -unit
          - first_day
          - -first_day
          - last_day
          - -last_day
          - gain
          - -gain
          - status
          - -status
          type: string
          x-spec-enum-id: a37b16e2d33738ea
          minLength: 1
        description: |-
          * `unit` - unit
          * `-unit` - -unit
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `last_day` - last_day
          * `-last_day` - -last_day
          * `gain` - gain
          * `-gain` - -gain
          * `status` - status
          * `-status` - -status
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfsPage'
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
      operationId: what_ifs_create
      description: |-
        Each block's own data gives the gain and the offset to correct. Choose several repairs to see which pays most.

        Scope: submit.
      summary: 'What if: Estimate a repair'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WhatIfsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/what-ifs/{id}/:
    get:
      operationId: what_ifs_retrieve
      description: |-
        What a unit would have earned after a repair, scored again from its samples. An estimate changes no result.

        Scope: view.
      summary: 'What if: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Allocations: List'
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
      - Set up units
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
      summary: 'Allocations: Allocate an asset'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Allocations: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Allocations: Edit'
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
      - Set up units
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
      summary: 'Allocations: Remove'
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
      - Set up units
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
  /api/v1/disputes/:
    get:
      operationId: disputes_list
      description: |-
        Open disputes come first, by the day that their answer is due.

        Scope: view.
      summary: 'Disputes: List'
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
      - Get paid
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
      summary: 'Disputes: Dispute'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Get paid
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
      summary: 'Disputes: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      description: |-
        Adds a message to the thread, and tells the other side.

        Scope: dispute or operate.
      summary: 'Disputes: Reply'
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
      - Get paid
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
      summary: 'Disputes: Make an offer'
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
      - Get paid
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
  /api/v1/disputes/{id}/accept/:
    post:
      operationId: disputes_accept
      description: |-
        Closes the dispute, and issues a revision with the sum.

        Scope: dispute or operate.
      summary: 'Disputes: Accept the offer'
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
      - Get paid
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
  /api/v1/disputes/{id}/refer/:
    post:
      operationId: disputes_refer
      description: |-
        Send the Expert the evidence yourselves. The operator records the determination here.

        Scope: dispute or operate.
      summary: 'Disputes: Refer to an Expert'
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
      - Get paid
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
      summary: 'Disputes: Record the outcome'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Get paid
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
                anyOf:
                - $ref: '#/components/schemas/DisputesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/disputes/{id}/limit-sum/:
    post:
      operationId: disputes_limit_sum
      description: |-
        For an old sum that pays its periods more than their contracts. The month's next revision takes that back.

        Scope: operate.
      summary: 'Disputes: Limit the sum'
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
      - Get paid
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
  /api/v1/disputes/{id}/withdraw/:
    post:
      operationId: disputes_withdraw
      description: 'Scope: dispute.'
      summary: 'Disputes: Withdraw'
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
      - Get paid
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
  /api/v1/disputes/{id}/thread/:
    get:
      operationId: disputes_thread
      description: |-
        Every message, offer and outcome in order, with its attachments, and the ids of the disputed results.

        Scope: view.
      summary: 'Disputes: Thread'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/energy-checks/:
    get:
      operationId: energy_checks_list
      description: |-
        Whether each energy-limited unit began each period able to deliver its response energy (6.11).

        Scope: view.
      summary: 'State of energy: List'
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
      - Run contracts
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
      summary: 'State of energy: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
      summary: 'State of energy: A unit''s day'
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
      - Run contracts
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
      summary: 'State of energy: Propose a recovery'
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
      - Run contracts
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
  /api/v1/invitations/:
    get:
      operationId: invitations_list
      description: 'Scope: administer.'
      summary: 'Invitations: List'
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
      - Manage the company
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
      summary: 'Invitations: Invite'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
      summary: 'Invitations: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'Invitations: Withdraw'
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
      - Manage the company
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
  /api/v1/reserve-instructions/:
    get:
      operationId: reserve_instructions_list
      description: |-
        The operator's calls on non-BM units. A BM unit is called by acceptances, which are in its Elexon data.

        Scope: view.
      summary: 'Reserve instructions: List'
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
        name: in_force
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
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          x-spec-enum-id: 8596acdfbe8ca69a
          minLength: 1
        description: |-
          * `PSR` - PSR: Positive Slow Reserve
          * `NSR` - NSR: Negative Slow Reserve
          * `PQR` - PQR: Positive Quick Reserve
          * `NQR` - NQR: Negative Quick Reserve
      - in: query
        name: sort
        schema:
          enum:
          - start
          - -start
          - cease
          - -cease
          - unit
          - -unit
          - product
          - -product
          - mw
          - -mw
          - rejected
          - -rejected
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 5f27447f55015f8a
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `cease` - cease
          * `-cease` - -cease
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `mw` - mw
          * `-mw` - -mw
          * `rejected` - rejected
          * `-rejected` - -rejected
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveInstructionsPage'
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
      operationId: reserve_instructions_create
      description: |-
        The provider is told at once. A unit's instructions may not overlap.

        Scope: operate or contract.
      summary: 'Reserve instructions: Instruct'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveInstructionsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveInstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/:
    get:
      operationId: reserve_instructions_retrieve
      description: |-
        The operator's calls on non-BM units. A BM unit is called by acceptances, which are in its Elexon data.

        Scope: view.
      summary: 'Reserve instructions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveInstructionsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      operationId: reserve_instructions_delete
      description: |-
        Removes it for good, with its payment and its events. Withdraw it instead to keep its record.

        Scope: operate or contract.
      summary: 'Reserve instructions: Delete'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/cease/:
    post:
      operationId: reserve_instructions_cease
      description: |-
        Ends the instruction, or corrects when it ended.

        Scope: operate or contract.
      summary: 'Reserve instructions: Cease'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveInstructionsCeaseRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/reject/:
    post:
      operationId: reserve_instructions_reject
      description: |-
        Its period is lost, unless the unit was recovering from an earlier instruction.

        Scope: trade or operate or contract.
      summary: 'Reserve instructions: Reject'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/withdraw/:
    post:
      operationId: reserve_instructions_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: operate or contract.
      summary: 'Reserve instructions: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveInstructionsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/restore/:
    post:
      operationId: reserve_instructions_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate or contract.
      summary: 'Reserve instructions: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveInstructionsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-instructions/{id}/withdraw-rejection/:
    post:
      operationId: reserve_instructions_withdraw_rejection
      description: |-
        The instruction counts as accepted, and its delivery is checked.

        Scope: trade or operate or contract.
      summary: 'Reserve instructions: Withdraw its rejection'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveInstructionsWithdrawRejectionRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Period results: List'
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
        name: in_doubt
        schema:
          type: boolean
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
          x-spec-enum-id: d1531129dba57072
          minLength: 1
        description: |-
          * `DC` - Dynamic Containment
          * `DM` - Dynamic Moderation
          * `DR` - Dynamic Regulation
          * `BR` - Balancing Reserve
          * `QR` - Quick Reserve
          * `SR` - Slow Reserve
          * `STOR` - Short Term Operating Reserve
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
      - Check delivery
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
      summary: 'Period results: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/results/losses/:
    get:
      operationId: results_losses
      description: |-
        Where the money went: the pounds lost, ranked by cause, by unit and by service. Each row leads to its periods.

        Scope: view.
      summary: 'Period results: Losses by cause'
      parameters:
      - in: query
        name: from
        schema:
          type: string
          format: date
        description: By default, 30 days before the last.
      - in: query
        name: to
        schema:
          type: string
          format: date
        description: By default, the last day with a loss.
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - Check delivery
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
  /api/v1/results/{id}/chart/:
    get:
      operationId: results_chart
      description: |-
        The period as a Plotly figure. A span of a few minutes gives every sample.

        Scope: view.
      summary: 'Period results: Chart'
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
      - Check delivery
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
  /api/v1/results/{id}/working/:
    get:
      operationId: results_working
      description: |-
        The payment step by step, with its clauses.

        Scope: view.
      summary: 'Period results: Working'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
      summary: 'Period results: Samples'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/results/heat-map/:
    get:
      operationId: results_heat_map
      description: |-
        How each of one unit's periods was paid, day by day.

        Scope: view.
      summary: 'Period results: Heat map'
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
      - Check delivery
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
      summary: 'Period results: History'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/stor-windows/:
    get:
      operationId: stor_windows_list
      description: |-
        What each availability window earned. Filter by unit to see its calendar.

        Scope: view.
      summary: 'Windows: List'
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
      - Provide STOR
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
      summary: 'Windows: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'Windows: Calendar'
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
      - Provide STOR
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
      summary: 'Receipts: List'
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
      - Sell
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
      summary: 'Receipts: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/accessions/:
    get:
      operationId: accessions_list
      description: |-
        Your company signs up to each service once: by Form B, or for STOR by the framework agreement.

        Scope: view.
      summary: 'Accessions: List'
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
      - Set up units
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
      summary: 'Accessions: Add a signed form'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Accessions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Accessions: Download'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/agent-grants/:
    get:
      operationId: agent_grants_list
      description: |-
        An agent's people can act for your company, though never manage its people, details or webhooks.

        Scope: view.
      summary: 'Agents: List'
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
      - Manage the company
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
      summary: 'Agents: Appoint an agent'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
      summary: 'Agents: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'Agents: Withdraw'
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
      - Manage the company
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
  /api/v1/calendar-feeds/:
    get:
      operationId: calendar_feeds_list
      description: |-
        When statements, disputes, invoices and payments fall due.

        Scope: view.
      summary: 'Calendar: List'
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
      - Get paid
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
      summary: 'Calendar: Subscribe'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Get paid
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
      summary: 'Calendar: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Calendar: Deadlines'
      tags:
      - Get paid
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
      summary: 'Calendar: Download .ics'
      tags:
      - Get paid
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
  /api/v1/calendar-feeds/{id}/revoke/:
    post:
      operationId: calendar_feeds_revoke
      description: |-
        The address stops working at once.

        Scope: view.
      summary: 'Calendar: Revoke'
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
      - Get paid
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
  /api/v1/events-of-default/:
    get:
      operationId: events_of_default_list
      description: |-
        Every failure in response, reserve and STOR, with its clause and its cost.

        Scope: view.
      summary: 'Events of default: List'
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
        name: costly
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
      - Check delivery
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
      summary: 'Events of default: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/order-results/:
    get:
      operationId: order_results_list
      description: |-
        What each of your orders won, or why it was rejected and what the price was.

        Scope: view.
      summary: 'Order results: List'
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
          - run too short
          - linked windows
          type: string
          x-spec-enum-id: 97ac5e16f6bd7d10
          minLength: 1
        description: |-
          * `out of merit` - Out of merit
          * `another basket won` - Another basket won
          * `parent rejected` - Parent rejected
          * `family rejected` - Family rejected
          * `paradoxically rejected` - Paradoxically rejected
          * `run too short` - Run too short
          * `linked windows` - Linked windows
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
      - Sell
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
      summary: 'Order results: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Outages: List'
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
        name: in_force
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
      - Run contracts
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
      summary: 'Outages: Notify an outage'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/:
    get:
      operationId: outages_retrieve
      description: |-
        Every period that an outage touches is unavailable, until its return is notified (5.5).

        Scope: view.
      summary: 'Outages: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
      summary: 'Outages: Notify its return'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
                anyOf:
                - $ref: '#/components/schemas/OutagesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Outages: Ask for an explanation'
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
      - Run contracts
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
      summary: 'Outages: Explain'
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
      - Run contracts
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
  /api/v1/outages/{id}/withdraw/:
    post:
      operationId: outages_withdraw
      description: |-
        For an outage that never happened. It is kept, but no longer counts.

        Scope: submit.
      summary: 'Outages: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OutagesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/reinstate/:
    post:
      operationId: outages_reinstate
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: submit.
      summary: 'Outages: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesReinstateRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OutagesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/withdraw-return/:
    post:
      operationId: outages_withdraw_return
      description: |-
        The outage is open again, until another return is notified.

        Scope: submit.
      summary: 'Outages: Withdraw its return'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesWithdrawReturnRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OutagesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/outages/{id}/restore-return/:
    post:
      operationId: outages_restore_return
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: submit.
      summary: 'Outages: Restore its return'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutagesRestoreReturnRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OutagesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-utilisation/:
    get:
      operationId: reserve_utilisation_list
      description: |-
        What non-BM units are paid for Slow Reserve energy, for each period and instruction.

        Scope: view.
      summary: 'Reserve utilisation: List'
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
        name: is_optional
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
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          x-spec-enum-id: 8596acdfbe8ca69a
          minLength: 1
        description: |-
          * `PSR` - PSR: Positive Slow Reserve
          * `NSR` - NSR: Negative Slow Reserve
          * `PQR` - PQR: Positive Quick Reserve
          * `NQR` - NQR: Negative Quick Reserve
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
          - is_optional
          - -is_optional
          - mwh
          - -mwh
          - price
          - -price
          - payment
          - -payment
          type: string
          x-spec-enum-id: ffebaf0b38061c97
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `unit` - unit
          * `-unit` - -unit
          * `product` - product
          * `-product` - -product
          * `is_optional` - is_optional
          * `-is_optional` - -is_optional
          * `mwh` - mwh
          * `-mwh` - -mwh
          * `price` - price
          * `-price` - -price
          * `payment` - payment
          * `-payment` - -payment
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveUtilisationsPage'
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
  /api/v1/reserve-utilisation/{id}/:
    get:
      operationId: reserve_utilisation_retrieve
      description: |-
        What non-BM units are paid for Slow Reserve energy, for each period and instruction.

        Scope: view.
      summary: 'Reserve utilisation: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveUtilisationsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Call-offs: List'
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
      - Provide STOR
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
      summary: 'Call-offs: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'Call-offs: Chart'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'Rates: List'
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
      - Get paid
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
      summary: 'Rates: Set a rate'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Get paid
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
      summary: 'Rates: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Rates: Remove'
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
      - Get paid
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
  /api/v1/waiver-requests/:
    get:
      operationId: waiver_requests_list
      description: |-
        Events of default that a provider has asked the operator to waive. No statement is needed first.

        Scope: view.
      summary: 'Waiver requests: List'
      parameters:
      - in: query
        name: company
        schema:
          type: integer
      - in: query
        name: event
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
          - event
          - -event
          - amount
          - -amount
          - state
          - -state
          - company
          - -company
          - made_at
          - -made_at
          - reason
          - -reason
          type: string
          x-spec-enum-id: 210f11a04a7f06a5
          minLength: 1
        description: |-
          * `event` - event
          * `-event` - -event
          * `amount` - amount
          * `-amount` - -amount
          * `state` - state
          * `-state` - -state
          * `company` - company
          * `-company` - -company
          * `made_at` - made_at
          * `-made_at` - -made_at
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: state
        schema:
          enum:
          - done
          - requested
          - approved
          - refused
          - cancelled
          type: string
          x-spec-enum-id: 44bece59aa77ec43
          minLength: 1
        description: |-
          * `done` - Done
          * `requested` - Requested
          * `approved` - Approved
          * `refused` - Refused
          * `cancelled` - Cancelled
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaiverRequestsPage'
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
      operationId: waiver_requests_create
      description: |-
        The operator is told, with the pounds at stake. Nothing changes unless it agrees.

        Scope: dispute or submit.
      summary: 'Waiver requests: Ask for a waiver'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiverRequestsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaiverRequestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/waiver-requests/{id}/:
    get:
      operationId: waiver_requests_retrieve
      description: |-
        Events of default that a provider has asked the operator to waive. No statement is needed first.

        Scope: view.
      summary: 'Waiver requests: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaiverRequestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/waiver-requests/{id}/refuse/:
    post:
      operationId: waiver_requests_refuse
      description: |-
        Nothing changes, and the provider is told your reason.

        Scope: operate.
      summary: 'Waiver requests: Refuse'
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
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiverRequestsRefuseRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaiverRequestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/waiver-requests/{id}/cancel/:
    post:
      operationId: waiver_requests_cancel
      description: |-
        It leaves the operator's queue, and nothing changes.

        Scope: submit or trade or dispute.
      summary: 'Waiver requests: Cancel the request'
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
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaiverRequestsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/waiver-requests/{id}/approve/:
    post:
      operationId: waiver_requests_approve
      description: |-
        It makes the decision that waives the event. That can be withdrawn like any other.

        Scope: operate.
      summary: 'Waiver requests: Approve'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiverRequestsApproveRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/WaiverRequestsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Applications: List'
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
      - Set up units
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
      summary: 'Applications: Apply for a service'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Applications: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Applications: Edit'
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
      - Set up units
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
  /api/v1/applications/record/:
    post:
      operationId: applications_record
      description: |-
        For an approval that was given outside this portal. It takes effect at once, with no evidence.

        Scope: operate.
      summary: 'Applications: Record an approval'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
  /api/v1/applications/{id}/submit/:
    post:
      operationId: applications_submit
      description: |-
        The operator is told, and the application can no longer be edited unless they query it.

        Scope: register.
      summary: 'Applications: Submit'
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
      - Set up units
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
      summary: 'Applications: Answer'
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
      - Set up units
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
  /api/v1/applications/{id}/attach/:
    post:
      operationId: applications_attach
      description: |-
        Attaches all of the files, or none of them.

        Scope: register.
      summary: 'Applications: Attach evidence'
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
      - Set up units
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
      summary: 'Applications: Test certificate'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/applications/{id}/requirements/:
    get:
      operationId: applications_requirements
      description: |-
        Everything that the application needs, and whether it has it.

        Scope: view.
      summary: 'Applications: Requirements'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/applications/{id}/approve/:
    post:
      operationId: applications_approve
      description: |-
        This closes any open query, and the unit can bid at once.

        Scope: operate.
      summary: 'Applications: Approve'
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
      - Set up units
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
      summary: 'Applications: Query'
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
      - Set up units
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
  /api/v1/applications/{id}/close-queries/:
    post:
      operationId: applications_close_queries
      description: 'Scope: operate.'
      summary: 'Applications: Close queries'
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
      - Set up units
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
      summary: 'Applications: Reject'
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
      - Set up units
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
  /api/v1/applications/{id}/suspend/:
    post:
      operationId: applications_suspend
      description: |-
        The unit cannot bid for this service, and its standing bids for it are left out of auctions.

        Scope: operate.
      summary: 'Applications: Suspend'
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
      - Set up units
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
  /api/v1/applications/{id}/reinstate/:
    post:
      operationId: applications_reinstate
      description: 'Scope: operate.'
      summary: 'Applications: Lift the suspension'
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
      - Set up units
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
      summary: 'Applications: Withdraw'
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
      - Set up units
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
  /api/v1/instructions/:
    get:
      operationId: instructions_list
      description: |-
        Disarming and re-arming. Each must be acknowledged and obeyed within two minutes; pay is unchanged (6.14 to 6.18).

        Scope: view.
      summary: 'Instructions: List'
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
        name: in_force
        schema:
          type: boolean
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
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: 4ebde2cecdd7b424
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
      - Run contracts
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
      summary: 'Instructions: Instruct'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/instructions/{id}/:
    get:
      operationId: instructions_retrieve
      description: |-
        Disarming and re-arming. Each must be acknowledged and obeyed within two minutes; pay is unchanged (6.14 to 6.18).

        Scope: view.
      summary: 'Instructions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
      summary: 'Instructions: Acknowledge'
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
      - Run contracts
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
  /api/v1/instructions/{id}/withdraw/:
    post:
      operationId: instructions_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: operate.
      summary: 'Instructions: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstructionsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/InstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/instructions/{id}/restore/:
    post:
      operationId: instructions_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'Instructions: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstructionsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/InstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Prices: List'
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
      - Sell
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
      summary: 'Prices: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Prices: Supply and demand'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/reserve-rulings/:
    get:
      operationId: reserve_rulings_list
      description: |-
        Notices of inability, and the operator's decisions on Slow Reserve prices, IT faults, costs and waivers.

        Scope: view.
      summary: 'Reserve rulings: List'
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
        name: in_force
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          enum:
          - inability
          - excessive-price
          - rejected-acceptance
          - it-fault
          - cost
          - waiver
          type: string
          x-spec-enum-id: 378ad0eeb92328e3
          minLength: 1
        description: |-
          * `inability` - Notice of inability
          * `excessive-price` - Excessive price
          * `rejected-acceptance` - Rejected acceptance
          * `it-fault` - Accepted IT fault
          * `cost` - Incremental Volume Cost
          * `waiver` - Waiver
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
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: bd1fcb5c0efd4b5b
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveRulingsPage'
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
      operationId: reserve_rulings_create
      description: |-
        It bears on every period that it touches. A cost is charged only on periods that were lost.

        Scope: trade or operate.
      summary: 'Reserve rulings: Add a notice or decision'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveRulingsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveRulingsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-rulings/{id}/:
    get:
      operationId: reserve_rulings_retrieve
      description: |-
        Notices of inability, and the operator's decisions on Slow Reserve prices, IT faults, costs and waivers.

        Scope: view.
      summary: 'Reserve rulings: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveRulingsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-rulings/{id}/withdraw/:
    post:
      operationId: reserve_rulings_withdraw
      description: |-
        Its periods are checked again without it.

        Scope: trade or operate.
      summary: 'Reserve rulings: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveRulingsWithdrawRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveRulingsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/reserve-rulings/{id}/restore/:
    post:
      operationId: reserve_rulings_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: trade or operate.
      summary: 'Reserve rulings: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveRulingsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReserveRulingsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Reconciliations: List'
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
      - Provide STOR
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
      summary: 'Reconciliations: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: |-
        A token acts as you, for this company, within its scopes.

        Scope: view.
      summary: 'API tokens: List'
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
      - Manage the company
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
      summary: 'API tokens: New token'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
      summary: 'API tokens: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'API tokens: Revoke'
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
      - Manage the company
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
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: |-
        Deadband posts a signed message to your software when something happens.

        Scope: administer.
      summary: 'Webhooks: List'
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
      - Manage the company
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
      summary: 'Webhooks: Add a webhook'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
      summary: 'Webhooks: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'Webhooks: Edit'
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
      - Manage the company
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
      summary: 'Webhooks: Delete'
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
      - Manage the company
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
  /api/v1/webhooks/{id}/ping/:
    post:
      operationId: webhooks_ping
      description: |-
        Sends an event of the type webhook.ping.

        Scope: administer.
      summary: 'Webhooks: Send a test'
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
      - Manage the company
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
  /api/v1/webhooks/{id}/new-secret/:
    post:
      operationId: webhooks_new_secret
      description: |-
        The old secret signs nothing more. Events that your receiver refuses meanwhile are tried again.

        Scope: administer.
      summary: 'Webhooks: Replace the secret'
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
      - Manage the company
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
  /api/v1/buy-orders/:
    get:
      operationId: buy_orders_list
      description: |-
        What the operator seeks, and the most it will pay. Providers see them once results are published.

        Scope: view.
      summary: 'Buy orders: List'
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
      - Sell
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
      summary: 'Buy orders: Add buy orders'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Sell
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
      summary: 'Buy orders: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Buy orders: Edit'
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
      - Sell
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
      summary: 'Buy orders: Remove'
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
      - Sell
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
  /api/v1/elexon-data/:
    get:
      operationId: elexon_data_list
      description: |-
        The Balancing Mechanism data behind the checks of BM units, by dataset, day and source.

        Scope: view.
      summary: 'Elexon data: List'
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
        name: origin
        schema:
          enum:
          - operator
          - elexon
          - provider
          type: string
          x-spec-enum-id: 3c84931262169b51
          minLength: 1
        description: |-
          * `operator` - The operator's upload
          * `elexon` - Fetched from Elexon
          * `provider` - The provider's upload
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
          - origin
          - -origin
          - records
          - -records
          - updated_at
          - -updated_at
          type: string
          x-spec-enum-id: 15f69bfdf4c574c6
          minLength: 1
        description: |-
          * `day` - day
          * `-day` - -day
          * `unit` - unit
          * `-unit` - -unit
          * `dataset` - dataset
          * `-dataset` - -dataset
          * `origin` - origin
          * `-origin` - -origin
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
      - Check delivery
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
        The Balancing Mechanism data behind the checks of BM units, by dataset, day and source.

        Scope: view.
      summary: 'Elexon data: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
      summary: 'Elexon data: Records'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
      summary: 'Elexon data: Safe reserve offer'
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
      - Check delivery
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
  /api/v1/elexon-data/precedence/:
    post:
      operationId: elexon_data_precedence
      description: |-
        In a shadow, puts a unit's uploaded data before Elexon's or after it, and checks its contracts again.

        Scope: operate.
      summary: 'Elexon data: Choose whose data prevails'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ElexonDataPrecedenceRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ElexonDataRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Operational data: List'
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
      - Run contracts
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
      summary: 'Operational data: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
  /api/v1/operational-data/duty/:
    get:
      operationId: operational_data_duty
      description: |-
        How much of its operational metering and its baselines a unit has sent. From 2027 a bidder needs 80%.

        Scope: view.
      summary: 'Operational data: Share of data sent'
      parameters:
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - Run contracts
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
  /api/v1/stor-reports/:
    get:
      operationId: stor_reports_list
      description: |-
        The settlement guide's ten reports, for any day or month, on screen and as CSV, Excel or PDF.

        Scope: view.
      summary: 'Backing sheets: List'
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
      - Provide STOR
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
      summary: 'Backing sheets: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
  /api/v1/stor-reports/{id}/sheet/:
    get:
      operationId: stor_reports_sheet
      description: |-
        One report, with the guide's header, columns and totals.

        Scope: view.
      summary: 'Backing sheets: Backing sheet'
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
      - Provide STOR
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
  /api/v1/stor-reports/{id}/download/:
    get:
      operationId: stor_reports_download
      description: |-
        One report as CSV, xlsx or PDF.

        Scope: view.
      summary: 'Backing sheets: Download a backing sheet'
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
      - Provide STOR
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
  /api/v1/tests/:
    get:
      operationId: tests_list
      description: |-
        Recordings of DC, DM and DR tests, judged against Schedule 5. Passes count towards a unit's applications.

        Scope: view.
      summary: 'Tests: List'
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
      - Set up units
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
      summary: 'Tests: Assess a test'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Set up units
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
      summary: 'Tests: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/tests/profile/:
    get:
      operationId: tests_profile
      description: |-
        The frequency to inject for a whole test, at its sample rate.

        Scope: view.
      summary: 'Tests: Injection profile'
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
      - Set up units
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
  /api/v1/tests/example/:
    get:
      operationId: tests_example
      description: |-
        A made-up 10 MW battery's recording that passes or fails a test, to try the assessment with.

        Scope: view.
      summary: 'Tests: Example recording'
      parameters:
      - in: query
        name: outcome
        schema:
          enum:
          - passing
          - failing
          type: string
          x-spec-enum-id: 4cf14d66fd1a85e2
          minLength: 1
        description: |-
          * `passing` - Passing
          * `failing` - Failing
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
          - live
          type: string
          x-spec-enum-id: 9de4482ff9a73682
          minLength: 1
        description: |-
          * `step` - Step
          * `sweep` - Sweep
          * `duration` - Duration
          * `live` - Live
        required: true
      tags:
      - Set up units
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
  /api/v1/tests/{id}/recording/:
    get:
      operationId: tests_recording
      description: |-
        One of the files, as it was sent.

        Scope: view.
      summary: 'Tests: Recording'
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
      - Set up units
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
  /api/v1/tests/{id}/chart/:
    get:
      operationId: tests_chart
      description: |-
        One sub-test as a Plotly figure.

        Scope: view.
      summary: 'Tests: Chart'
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
      - Set up units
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
  /api/v1/decisions/:
    get:
      operationId: decisions_list
      description: |-
        Deemed unavailability, waivers, onboarding grace, releases of withheld pay, force majeure and termination, for response contracts.

        Scope: view.
      summary: 'Operator''s decisions: List'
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
        name: in_force
        schema:
          type: boolean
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
          - release
          type: string
          x-spec-enum-id: b3a286a79a543483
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
          * `release` - Released: paid although its data is incomplete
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
      - Run contracts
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
      summary: 'Operator''s decisions: Decide'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/:
    get:
      operationId: decisions_retrieve
      description: |-
        Deemed unavailability, waivers, onboarding grace, releases of withheld pay, force majeure and termination, for response contracts.

        Scope: view.
      summary: 'Operator''s decisions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
      summary: 'Operator''s decisions: End it'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
                anyOf:
                - $ref: '#/components/schemas/DecisionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Operator''s decisions: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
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
                anyOf:
                - $ref: '#/components/schemas/DecisionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/restore/:
    post:
      operationId: decisions_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'Operator''s decisions: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/DecisionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/withdraw-end/:
    post:
      operationId: decisions_withdraw_end
      description: |-
        The decision is left open.

        Scope: operate.
      summary: 'Operator''s decisions: Withdraw its end'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsWithdrawEndRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/DecisionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/decisions/{id}/restore-end/:
    post:
      operationId: decisions_restore_end
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'Operator''s decisions: Restore its end'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionsRestoreEndRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/DecisionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Replays: List'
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
      - Sell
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
      summary: 'Replays: Replay a day'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Sell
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
      summary: 'Replays: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
      summary: 'Replays: Delete'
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
      - Sell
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
  /api/v1/replays/{id}/vary/:
    post:
      operationId: replays_vary
      description: |-
        Makes a variation of the day as published, and compares the two.

        Scope: submit or trade.
      summary: 'Replays: Change your bids'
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
      - Sell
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
  /api/v1/replays/{id}/bids/:
    get:
      operationId: replays_bids
      description: |-
        Your units' baskets in this replay, as a spreadsheet to edit.

        Scope: view.
      summary: 'Replays: Your bids'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/replays/{id}/file/:
    get:
      operationId: replays_file
      description: 'Scope: view.'
      summary: 'Replays: Data Portal file'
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
      - Sell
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
        How near the replay came to the published result; then each market, and each of your units and orders.

        Scope: view.
      summary: 'Replays: Comparison'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Sell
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
  /api/v1/withdrawals/:
    get:
      operationId: withdrawals_list
      description: |-
        Each fact that was taken back, and each undoing. In a market, a provider must ask for one that would raise the pay of a period that has begun.

        Scope: view.
      summary: 'Withdrawals: List'
      parameters:
      - in: query
        name: action
        schema:
          enum:
          - withdraw
          - restore
          type: string
          x-spec-enum-id: 70fe8188e0570cc6
          minLength: 1
        description: |-
          * `withdraw` - Withdraw
          * `restore` - Restore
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
        name: kind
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
        name: sort
        schema:
          enum:
          - fact
          - -fact
          - amount
          - -amount
          - state
          - -state
          - company
          - -company
          - made_at
          - -made_at
          - reason
          - -reason
          type: string
          x-spec-enum-id: c635e62f22f208bb
          minLength: 1
        description: |-
          * `fact` - fact
          * `-fact` - -fact
          * `amount` - amount
          * `-amount` - -amount
          * `state` - state
          * `-state` - -state
          * `company` - company
          * `-company` - -company
          * `made_at` - made_at
          * `-made_at` - -made_at
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: state
        schema:
          enum:
          - done
          - requested
          - approved
          - refused
          - cancelled
          type: string
          x-spec-enum-id: 44bece59aa77ec43
          minLength: 1
        description: |-
          * `done` - Done
          * `requested` - Requested
          * `approved` - Approved
          * `refused` - Refused
          * `cancelled` - Cancelled
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawalsPage'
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
  /api/v1/withdrawals/{id}/:
    get:
      operationId: withdrawals_retrieve
      description: |-
        Each fact that was taken back, and each undoing. In a market, a provider must ask for one that would raise the pay of a period that has begun.

        Scope: view.
      summary: 'Withdrawals: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawalsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/withdrawals/{id}/refuse/:
    post:
      operationId: withdrawals_refuse
      description: |-
        Nothing changes, and the provider is told your reason.

        Scope: operate.
      summary: 'Withdrawals: Refuse'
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
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalsRefuseRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawalsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/withdrawals/{id}/cancel/:
    post:
      operationId: withdrawals_cancel
      description: |-
        It leaves the operator's queue, and nothing changes.

        Scope: submit or trade or dispute.
      summary: 'Withdrawals: Cancel the request'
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
      - Check delivery
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawalsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/withdrawals/{id}/approve/:
    post:
      operationId: withdrawals_approve
      description: |-
        It takes effect at once. A statement that has been issued changes only when it is revised.

        Scope: operate.
      summary: 'Withdrawals: Approve'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Check delivery
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalsApproveRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/WithdrawalsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replacement-costs/:
    get:
      operationId: replacement_costs_list
      description: |-
        What the operator spent replacing a response contract that the provider's other services kept it from delivering. A contract's costs are capped at £250,000, or at its whole value if that is more (12.3, 12.4).

        Scope: view.
      summary: 'Replacement costs: List'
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
        name: in_force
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
          - contract
          - -contract
          - amount
          - -amount
          - reason
          - -reason
          type: string
          x-spec-enum-id: 3358674afc934de8
          minLength: 1
        description: |-
          * `start` - start
          * `-start` - -start
          * `contract` - contract
          * `-contract` - -contract
          * `amount` - amount
          * `-amount` - -amount
          * `reason` - reason
          * `-reason` - -reason
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplacementCostsPage'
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
      operationId: replacement_costs_create
      description: |-
        Give the whole cost. Deadband charges as much of it as the contract's cap allows.

        Scope: operate.
      summary: 'Replacement costs: Charge a replacement cost'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementCostsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplacementCostsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replacement-costs/{id}/:
    get:
      operationId: replacement_costs_retrieve
      description: |-
        What the operator spent replacing a response contract that the provider's other services kept it from delivering. A contract's costs are capped at £250,000, or at its whole value if that is more (12.3, 12.4).

        Scope: view.
      summary: 'Replacement costs: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplacementCostsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replacement-costs/{id}/withdraw/:
    post:
      operationId: replacement_costs_withdraw
      description: |-
        The charge is taken off its period.

        Scope: operate.
      summary: 'Replacement costs: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementCostsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReplacementCostsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/replacement-costs/{id}/restore/:
    post:
      operationId: replacement_costs_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'Replacement costs: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementCostsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/ReplacementCostsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Audit trail: List'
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
      - Manage the company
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
      summary: 'Audit trail: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
  /api/v1/failure-reports/:
    get:
      operationId: failure_reports_list
      description: |-
        Where K is below 1 the operator may ask why, and a report is due in five business days (15.7).

        Scope: view.
      summary: 'Failure reports: List'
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
      - Run contracts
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
      summary: 'Failure reports: Ask for a report'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Run contracts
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
      summary: 'Failure reports: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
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
      summary: 'Failure reports: Complete and submit'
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
      - Run contracts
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
  /api/v1/fpn-flags/:
    get:
      operationId: fpn_flags_list
      description: |-
        From 31 July 2026, a BM unit whose registered FPN flag is false is deemed unavailable for response (5.10).

        Scope: view.
      summary: 'FPN flags: List'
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
        name: in_force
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
          - since
          - -since
          - unit
          - -unit
          - is_set
          - -is_set
          - source
          - -source
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: e57f54b56b46b0ce
          minLength: 1
        description: |-
          * `since` - since
          * `-since` - -since
          * `unit` - unit
          * `-unit` - -unit
          * `is_set` - is_set
          * `-is_set` - -is_set
          * `source` - source
          * `-source` - -source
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FpnFlagsPage'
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
      operationId: fpn_flags_create
      description: |-
        The unit's response periods from that time are scored again.

        Scope: operate.
      summary: 'FPN flags: Record a flag'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FpnFlagsCreateRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FpnFlagsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/fpn-flags/{id}/:
    get:
      operationId: fpn_flags_retrieve
      description: |-
        From 31 July 2026, a BM unit whose registered FPN flag is false is deemed unavailable for response (5.10).

        Scope: view.
      summary: 'FPN flags: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FpnFlagsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/fpn-flags/{id}/withdraw/:
    post:
      operationId: fpn_flags_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: operate.
      summary: 'FPN flags: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FpnFlagsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/FpnFlagsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/fpn-flags/{id}/restore/:
    post:
      operationId: fpn_flags_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'FPN flags: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FpnFlagsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/FpnFlagsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/rescorings/:
    get:
      operationId: rescorings_list
      description: |-
        An upgrade, or a corrected edition of the rules, changes no stored result by itself. See here what the rules as they now stand would change, and then apply them.

        Scope: operate.
      summary: 'Rescoring: List'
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
          - asked_at
          - -asked_at
          - status
          - -status
          - unit
          - -unit
          - first_day
          - -first_day
          - last_day
          - -last_day
          - changed
          - -changed
          - difference
          - -difference
          type: string
          x-spec-enum-id: d69025f751cd13dc
          minLength: 1
        description: |-
          * `asked_at` - asked_at
          * `-asked_at` - -asked_at
          * `status` - status
          * `-status` - -status
          * `unit` - unit
          * `-unit` - -unit
          * `first_day` - first_day
          * `-first_day` - -first_day
          * `last_day` - last_day
          * `-last_day` - -last_day
          * `changed` - changed
          * `-changed` - -changed
          * `difference` - difference
          * `-difference` - -difference
      - in: query
        name: to
        schema:
          type: string
          format: date
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RescoringsPage'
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
      operationId: rescorings_create
      description: |-
        Every stored period is checked again on trial, in the background. No result changes yet.

        Scope: operate.
      summary: 'Rescoring: See what would change'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Run contracts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RescoringsCreateRequest'
      security:
      - token: []
      - session: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RescoringsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/rescorings/{id}/:
    get:
      operationId: rescorings_retrieve
      description: |-
        An upgrade, or a corrected edition of the rules, changes no stored result by itself. See here what the rules as they now stand would change, and then apply them.

        Scope: operate.
      summary: 'Rescoring: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RescoringsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/rescorings/{id}/apply/:
    post:
      operationId: rescorings_apply
      description: |-
        Each period that changes keeps its earlier result. Statements that have been issued stay as they are.

        Scope: operate.
      summary: 'Rescoring: Apply these changes'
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
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RescoringsRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Evidence: List'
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
      - Set up units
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
      summary: 'Evidence: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
      summary: 'Evidence: Remove'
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
      - Set up units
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
      summary: 'Evidence: Download'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/differences/:
    get:
      operationId: differences_list
      description: |-
        Largest pounds first. A positive difference is one that the operator pays too little for.

        Scope: view.
      summary: 'Differences: List'
      parameters:
      - in: query
        name: comparison
        schema:
          type: integer
      - in: query
        name: differing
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
      - Get paid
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
      summary: 'Differences: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Dispute attachments: List'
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
      - Get paid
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
      summary: 'Dispute attachments: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Dispute attachments: Download'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/elexon-fetches/:
    get:
      operationId: elexon_fetches_list
      description: |-
        Fetching is off unless the installation turns it on. It then also runs each morning.

        Scope: view.
      summary: 'Fetches from Elexon: List'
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
      - Check delivery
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
      summary: 'Fetches from Elexon: Fetch from Elexon'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Check delivery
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
      summary: 'Fetches from Elexon: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Check delivery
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
  /api/v1/notifications/:
    get:
      operationId: notifications_list
      description: 'Scope: view.'
      summary: 'Notifications: List'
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
      - Manage the company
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
      summary: 'Notifications: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
  /api/v1/notifications/queue/:
    get:
      operationId: notifications_queue
      description: |-
        What is waiting for the caller, soonest deadline first.

        Scope: view.
      summary: 'Notifications: Waiting'
      tags:
      - Manage the company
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
  /api/v1/notifications/mark-read/:
    post:
      operationId: notifications_mark_read
      description: 'Scope: view.'
      summary: 'Notifications: Mark all as read'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Manage the company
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
  /api/v1/payments/:
    get:
      operationId: payments_list
      description: |-
        Transfers and set-offs. A negative amount was paid by the provider.

        Scope: view.
      summary: 'Payments: List'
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
      - Get paid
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
      summary: 'Payments: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Payments: Remove'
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
      - Get paid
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
  /api/v1/refused-figures/:
    get:
      operationId: refused_figures_list
      description: |-
        Files of the operator's figures that can be compared once their columns are named.

        Scope: view.
      summary: 'Figures awaiting an answer: List'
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
          - received_at
          - -received_at
          - problem
          - -problem
          type: string
          x-spec-enum-id: e9a0896b04b0796d
          minLength: 1
        description: |-
          * `name` - name
          * `-name` - -name
          * `received_at` - received_at
          * `-received_at` - -received_at
          * `problem` - problem
          * `-problem` - -problem
      tags:
      - Get paid
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RefusedFilesPage'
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
  /api/v1/refused-figures/{id}/:
    get:
      operationId: refused_figures_retrieve
      description: |-
        Files of the operator's figures that can be compared once their columns are named.

        Scope: view.
      summary: 'Figures awaiting an answer: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RefusedFilesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      operationId: refused_figures_delete
      description: |-
        The file is not compared, and no longer waits for an answer.

        Scope: dispute.
      summary: 'Figures awaiting an answer: Discard'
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
      - Get paid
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
  /api/v1/refused-figures/{id}/choose-columns/:
    post:
      operationId: refused_figures_choose_columns
      description: |-
        Compares the kept file with its columns named. The names are remembered for later files.

        Scope: dispute.
      summary: 'Figures awaiting an answer: Choose the columns'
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
      - Get paid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefusedFilesChooseColumnsRequest'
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
  /api/v1/rescoring-changes/:
    get:
      operationId: rescoring_changes_list
      description: |-
        The periods whose pay, status or K a rescoring changes.

        Scope: operate.
      summary: 'Changed periods: List'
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
        name: rescoring
        schema:
          type: integer
      - in: query
        name: sort
        schema:
          enum:
          - result__start
          - -result__start
          - result__unit__identifier
          - -result__unit__identifier
          - result__product
          - -result__product
          - before
          - -before
          - after
          - -after
          - difference
          - -difference
          - status_after
          - -status_after
          - reason
          - -reason
          type: string
          x-spec-enum-id: 873eb1f726a9aec1
          minLength: 1
        description: |-
          * `result__start` - result__start
          * `-result__start` - -result__start
          * `result__unit__identifier` - result__unit__identifier
          * `-result__unit__identifier` - -result__unit__identifier
          * `result__product` - result__product
          * `-result__product` - -result__product
          * `before` - before
          * `-before` - -before
          * `after` - after
          * `-after` - -after
          * `difference` - difference
          * `-difference` - -difference
          * `status_after` - status_after
          * `-status_after` - -status_after
          * `reason` - reason
          * `-reason` - -reason
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangesPage'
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
  /api/v1/rescoring-changes/{id}/:
    get:
      operationId: rescoring_changes_retrieve
      description: |-
        The periods whose pay, status or K a rescoring changes.

        Scope: operate.
      summary: 'Changed periods: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Run contracts
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangesRecord'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'Statement lines: List'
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
          - energy
          - agreed
          - adjustment
          - interest
          type: string
          x-spec-enum-id: '4726237584091200'
          minLength: 1
        description: |-
          * `contract` - Contract
          * `stor` - STOR utilisation or claw-back
          * `energy` - Slow Reserve utilisation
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
      - Get paid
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
      summary: 'Statement lines: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'Statement lines: Periods'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
      summary: 'STOR framework agreements: List'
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
      - Provide STOR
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
      summary: 'STOR framework agreements: Ask for an agreement'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
      summary: 'STOR framework agreements: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'STOR framework agreements: Agree'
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
      - Provide STOR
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
      summary: 'STOR framework agreements: Reject'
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
      - Provide STOR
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
  /api/v1/stor-event-types/:
    get:
      operationId: stor_event_types_list
      description: |-
        CDEL is the settlement guide's code. The other codes, and every threshold, are Deadband's own.

        Scope: view.
      summary: 'STOR catalogue of events: List'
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
      - Provide STOR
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
      summary: 'STOR catalogue of events: Add an event'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
      summary: 'STOR catalogue of events: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'STOR catalogue of events: Change'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
                anyOf:
                - $ref: '#/components/schemas/StorEventTypesRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'STOR instructions: List'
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
        name: in_force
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
          - issued
          - -issued
          - unit
          - -unit
          - ceased
          - -ceased
          - withdrawn_at
          - -withdrawn_at
          type: string
          x-spec-enum-id: e04b0d64ed9a0a62
          minLength: 1
        description: |-
          * `issued` - issued
          * `-issued` - -issued
          * `unit` - unit
          * `-unit` - -unit
          * `ceased` - ceased
          * `-ceased` - -ceased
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
      - Provide STOR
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
      summary: 'STOR instructions: Instruct'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/:
    get:
      operationId: stor_instructions_retrieve
      description: |-
        Instructions to non-BM units. Each becomes a call-off once it is ceased.

        Scope: view.
      summary: 'STOR instructions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
        Removes it for good, with its payment and its events. Withdraw it instead to keep its record.

        Scope: operate or contract.
      summary: 'STOR instructions: Delete'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/cease/:
    post:
      operationId: stor_instructions_cease
      description: |-
        Ends the instruction, or corrects when it ended.

        Scope: operate or contract.
      summary: 'STOR instructions: Cease'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
                anyOf:
                - $ref: '#/components/schemas/StorInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/withdraw/:
    post:
      operationId: stor_instructions_withdraw
      description: |-
        It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.

        Scope: operate or contract.
      summary: 'STOR instructions: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorInstructionsWithdrawRequest'
        required: true
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-instructions/{id}/restore/:
    post:
      operationId: stor_instructions_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate or contract.
      summary: 'STOR instructions: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorInstructionsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorInstructionsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'STOR tender rounds: List'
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
      - Provide STOR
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
      summary: 'STOR tender rounds: Publish a round'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
      summary: 'STOR tender rounds: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'STOR tender rounds: Close now'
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
      - Provide STOR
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
      summary: 'STOR rulings: List'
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
        name: in_force
        schema:
          type: boolean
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
      - Provide STOR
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
      summary: 'STOR rulings: Make a ruling'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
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
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rulings/{id}/:
    get:
      operationId: stor_rulings_retrieve
      description: |-
        The operator's rejections of flexible windows, events raised by hand, waivers and force majeure.

        Scope: view.
      summary: 'STOR rulings: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'STOR rulings: Withdraw'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorRulingsWithdrawRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorRulingsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
        '414':
          $ref: '#/components/responses/414'
  /api/v1/stor-rulings/{id}/restore/:
    post:
      operationId: stor_rulings_restore
      description: |-
        It counts again, as from the time at which it was first given.

        Scope: operate.
      summary: 'STOR rulings: Undo the withdrawal'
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
      - in: query
        name: preview
        schema:
          type: boolean
        description: If true, nothing is saved, and the answer gives the periods and
          the pounds at stake.
      tags:
      - Provide STOR
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorRulingsRestoreRequest'
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/StorRulingsRecord'
                - $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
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
      summary: 'STOR seasons: List'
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
      - Provide STOR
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
      summary: 'STOR seasons: Publish a season'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: For 7 days, a repeat of the request gets the first answer.
      tags:
      - Provide STOR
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
      summary: 'STOR seasons: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Provide STOR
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
      summary: 'STOR seasons: Change'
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
      - Provide STOR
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
  /api/v1/webhook-deliveries/:
    get:
      operationId: webhook_deliveries_list
      description: |-
        Each event of the last 30 days, and what your receiver answered.

        Scope: administer.
      summary: 'Deliveries: List'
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
      - Manage the company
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
      summary: 'Deliveries: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Manage the company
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
      summary: 'Deliveries: Send again'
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
      - Manage the company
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
  /api/v1/adjustments/:
    get:
      operationId: adjustments_list
      description: |-
        Changes to invoiced months, and interest. Each goes on the company's next statement.

        Scope: view.
      summary: 'Adjustments and interest: List'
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
      - Get paid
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
      summary: 'Adjustments and interest: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Get paid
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
  /api/v1/unit-versions/:
    get:
      operationId: unit_versions_list
      description: |-
        A unit and its assets after each change. A contract keeps the version in force at its start.

        Scope: view.
      summary: 'Versions: List'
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
      - Set up units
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
      summary: 'Versions: Show one'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - Set up units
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
  /api/v1/unit-versions/{id}/backdate/:
    post:
      operationId: unit_versions_backdate
      description: |-
        For a unit that was registered wrongly. Its periods from that time on are judged again by this version.

        Scope: operate.
      summary: 'Versions: Backdate'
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
      - Set up units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitVersionsBackdateRequest'
        required: true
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
          - health
          - data-duty
          type: string
          description: |-
            * `data-overdue` - Data overdue
            * `penalty` - K below 1
            * `margin` - Margin shrinking
            * `energy` - Energy short
            * `instruction` - Not acknowledged
            * `health` - Would fail in a large event
            * `data-duty` - Too little data sent
          x-spec-enum-id: 0d5bf6be2e356d1d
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
        response_time_s:
          type: integer
          nullable: true
          title: Response time (seconds)
        time_to_full_delivery_s:
          type: integer
          nullable: true
          title: Time to full delivery (seconds)
        cease_time_s:
          type: integer
          nullable: true
          title: Cease time (seconds)
        minimum_activation_minutes:
          type: integer
          nullable: true
          title: Minimum activation (minutes)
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
          type: array
          items:
            type: string
            format: binary
          description: One or several of this kind, each at most 25 MiB.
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
        response_time_s:
          type: integer
          maximum: 10000
          minimum: 0
          description: This and the rest are for non-BM Quick and Slow Reserve.
        time_to_full_delivery_s:
          type: integer
          maximum: 10000
          minimum: 0
        cease_time_s:
          type: integer
          maximum: 10000
          minimum: 0
        minimum_activation_minutes:
          type: integer
          maximum: 10000
          minimum: 0
        recovery_minutes:
          type: integer
          maximum: 10000
          minimum: 0
        delivery_minutes:
          type: integer
          maximum: 10000
          minimum: 0
          description: The Maximum Utilisation Period, if the unit has one.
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
        response_time_s:
          type: integer
          maximum: 10000
          minimum: 0
          description: This and the rest are for non-BM Quick and Slow Reserve.
        time_to_full_delivery_s:
          type: integer
          maximum: 10000
          minimum: 0
        cease_time_s:
          type: integer
          maximum: 10000
          minimum: 0
        minimum_activation_minutes:
          type: integer
          maximum: 10000
          minimum: 0
        recovery_minutes:
          type: integer
          maximum: 10000
          minimum: 0
        delivery_minutes:
          type: integer
          maximum: 10000
          minimum: 0
          description: The Maximum Utilisation Period, if the unit has one.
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
        linked_windows:
          type: string
          description: In each of these, a unit sells the same MW throughout.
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
    AuctionsCopyDayRequest:
      type: object
      properties:
        source:
          type: string
          minLength: 1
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        file:
          type: string
          format: binary
          description: In the Data Portal's buy-orders layout.
      required:
      - file
    AuctionsLinkWindowsRequest:
      type: object
      properties:
        linked_windows:
          type: string
          minLength: 1
          description: A product and London times for each, such as PSR 06:00-10:30,
            PSR 10:30-15:00. Empty links none.
          maxLength: 2000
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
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
    BaselinesRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    BaselinesRestoreSubmissionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    BaselinesWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    BaselinesWithdrawSubmissionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    BasketEntryRequest:
      type: object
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
        flexible_group:
          type: string
          default: ''
          description: Groups Slow Reserve baskets over consecutive windows.
          maxLength: 60
        minimum_windows:
          type: integer
          maximum: 50
          minimum: 0
          nullable: true
          description: 'The shortest run in which the flexible group may be accepted:
            4 or more.'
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
        flexible_group:
          type: string
          maxLength: 60
        minimum_windows:
          type: integer
          nullable: true
          title: Minimum run, windows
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
    ChangesPage:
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
            $ref: '#/components/schemas/ChangesRecord'
      required:
      - next
      - previous
      - results
    ChangesRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        rescoring:
          type: integer
          readOnly: true
        result:
          type: integer
          readOnly: true
        status_before:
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
        status_after:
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
        before:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        after:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
        edition:
          type: string
          maxLength: 40
        reason:
          type: string
          title: New reason
      required:
      - difference
      - id
      - rescoring
      - result
      - status_after
      - status_before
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
        file:
          type: string
          format: binary
          description: A row for each unit, period and product, with its amount. Up
            to 250,000 rows.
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
        gap:
          type: string
          format: decimal
          readOnly: true
          description: Ours less theirs.
        undecided:
          type: string
          format: decimal
          readOnly: true
          description: The part of the gap in periods for which we lack data, which
            is neither underpaid nor overpaid.
        only_its_units:
          type: boolean
      required:
      - company
      - compared_at
      - gap
      - id
      - month
      - name
      - sha256
      - undecided
    Contract:
      type: object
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
          - release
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
            * `release` - Released: paid although its data is incomplete
          x-spec-enum-id: b3a286a79a543483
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
          - release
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
            * `release` - Released: paid although its data is incomplete
          x-spec-enum-id: b3a286a79a543483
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
    DecisionsRestoreEndRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    DecisionsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    DecisionsWithdrawEndRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        results:
          type: array
          items:
            type: integer
          description: Several periods of one month. They add to a result or an event,
            and narrow anything larger.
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
          description: Before VAT. If it is left out, all that was lost, clawed back
            or awaits data.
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
          description: Pounds to the provider on top of the disputed statement, before
            VAT, in full settlement.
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
    ElexonDataPrecedenceRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        first:
          enum:
          - elexon
          - own
          type: string
          description: |-
            * `elexon` - What was fetched from Elexon
            * `own` - What we uploaded
          x-spec-enum-id: f4b4061e679791de
      required:
      - first
      - unit
    ElexonDataRecord:
      type: object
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
        origin:
          enum:
          - operator
          - elexon
          - provider
          type: string
          description: |-
            * `operator` - The operator's upload
            * `elexon` - Fetched from Elexon
            * `provider` - The provider's upload
          x-spec-enum-id: 3c84931262169b51
          title: Source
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
        exported_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Response exported, MWh
        imported_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Response imported, MWh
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
        url:
          type: string
          description: The record that is in the way.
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
    FileProfilesPage:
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
            $ref: '#/components/schemas/FileProfilesRecord'
      required:
      - next
      - previous
      - results
    FileProfilesRecord:
      type: object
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
        layout:
          type: string
          title: Kind of file
          maxLength: 100
        headers: {}
        options: {}
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Saved
      required:
      - company
      - headers
      - id
      - layout
      - options
      - unit
      - updated_at
    FpnFlagsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        is_set:
          type: boolean
        since:
          type: string
          format: date-time
          description: By default, from now.
      required:
      - unit
    FpnFlagsPage:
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
            $ref: '#/components/schemas/FpnFlagsRecord'
      required:
      - next
      - previous
      - results
    FpnFlagsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        since:
          type: string
          format: date-time
        is_set:
          type: boolean
          title: Flag is true
        source:
          type: string
          maxLength: 200
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - id
      - is_set
      - since
      - source
      - unit
    FpnFlagsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    FpnFlagsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - acknowledgement
      - compliance
      - due
      - id
      - issued_at
      - kind
      - products
      - unit
    InstructionsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    InstructionsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        vat_parts:
          description: The `net` and VAT `percent` for each `month` of supply.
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
          - run too short
          - linked windows
          - ''
          type: string
          description: |-
            * `out of merit` - Out of merit
            * `another basket won` - Another basket won
            * `parent rejected` - Parent rejected
            * `family rejected` - Family rejected
            * `paradoxically rejected` - Paradoxically rejected
            * `run too short` - Run too short
            * `linked windows` - Linked windows
          x-spec-enum-id: 97ac5e16f6bd7d10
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
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - id
      - notified_at
      - products
      - start
      - status
      - unit
    OutagesReinstateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    OutagesRestoreRequest:
      type: object
      properties:
        restored_at:
          type: string
          format: date-time
          description: Now, if it is left out.
    OutagesRestoreReturnRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    OutagesWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    OutagesWithdrawReturnRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        response_time_s:
          type: integer
          minimum: 0
        time_to_full_delivery_s:
          type: integer
          minimum: 0
        cease_time_s:
          type: integer
          minimum: 0
        minimum_activation_minutes:
          type: integer
          minimum: 0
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
            - fact
            - request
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
              * `fact` - Withdrawals
              * `request` - Answers to requests
            x-spec-enum-id: 8068f3d75b35fafb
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
    RefusedFilesChooseColumnsRequest:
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
    RefusedFilesPage:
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
            $ref: '#/components/schemas/RefusedFilesRecord'
      required:
      - next
      - previous
      - results
    RefusedFilesRecord:
      type: object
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
        received_at:
          type: string
          format: date-time
          title: Received
        problem:
          type: string
        preview:
          description: The file's first rows.
      required:
      - company
      - id
      - name
      - problem
      - received_at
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
    ReplacementCostsCreateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        contract:
          type: integer
          description: Its number. The block's page fills this in.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
        start:
          type: string
          format: date-time
          description: The period to charge it on. By default, the contract's first.
      required:
      - amount
      - contract
      - reason
    ReplacementCostsPage:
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
            $ref: '#/components/schemas/ReplacementCostsRecord'
      required:
      - next
      - previous
      - results
    ReplacementCostsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        contract:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
          title: Period
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
          title: Cost
        reason:
          type: string
        status:
          type: string
          readOnly: true
        decided_at:
          type: string
          format: date-time
          title: Recorded
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - amount
      - contract
      - decided_at
      - id
      - reason
      - start
      - status
    ReplacementCostsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReplacementCostsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        auction:
          type: integer
        downloads:
          type: array
          items:
            type: string
            format: binary
          description: Sell orders and buy orders; add the summary for its linked
            windows, and the results by unit to compare.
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
    RescoringsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
          description: By default, all.
        first_day:
          type: string
          format: date
          description: A service day. By default, the earliest.
        last_day:
          type: string
          format: date
          description: By default, the latest.
    RescoringsPage:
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
            $ref: '#/components/schemas/RescoringsRecord'
      required:
      - next
      - previous
      - results
    RescoringsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
          nullable: true
        first_day:
          type: string
          format: date
          nullable: true
          title: From
        last_day:
          type: string
          format: date
          nullable: true
          title: To
        status:
          enum:
          - checking
          - pending
          - running
          - done
          - failed
          type: string
          description: |-
            * `checking` - Working out what would change
            * `pending` - Ready to apply
            * `running` - Applying
            * `done` - Applied
            * `failed` - Failed
          x-spec-enum-id: 219035e5cfcc2904
        progress:
          type: integer
          description: Per cent.
        periods:
          type: integer
          title: Periods checked
        changed:
          type: integer
          title: Periods that change
        reworded:
          type: integer
          title: Periods whose explanation alone changes
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: What providers gain in all.
        asked_at:
          type: string
          format: date-time
          title: Asked for
        applied_at:
          type: string
          format: date-time
          nullable: true
          title: Applied
      required:
      - id
      - unit
    ReserveBaselinesCreateRequest:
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
          description: Cover the period after your last contracted one too. London
            time on this page.
        from_mw:
          type: number
          format: double
          maximum: 10000
          minimum: -10000
          description: Imports are negative.
        to_mw:
          type: number
          format: double
          maximum: 10000
          minimum: -10000
      required:
      - end
      - from_mw
      - start
      - to_mw
      - unit
    ReserveBaselinesPage:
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
            $ref: '#/components/schemas/ReserveBaselinesRecord'
      required:
      - next
      - previous
      - results
    ReserveBaselinesRecord:
      type: object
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
        end:
          type: string
          format: date-time
        from_mw:
          type: number
          format: double
        to_mw:
          type: number
          format: double
        submitted_at:
          type: string
          format: date-time
          title: Submitted
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - end
      - from_mw
      - id
      - start
      - submitted_at
      - to_mw
      - unit
    ReserveBaselinesRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReserveBaselinesWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ReserveDeclarationsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        product:
          enum:
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          description: |-
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
          x-spec-enum-id: 8596acdfbe8ca69a
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        mw:
          type: string
          format: decimal
          description: Exactly the contracted MW. Without a contract, this offers
            the optional service. 0 withdraws.
        price:
          type: string
          format: decimal
          description: A positive price pays you, in either direction.
      required:
      - end
      - mw
      - product
      - start
      - unit
    ReserveDeclarationsPage:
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
            $ref: '#/components/schemas/ReserveDeclarationsRecord'
      required:
      - next
      - previous
      - results
    ReserveDeclarationsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          description: |-
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
          x-spec-enum-id: 8596acdfbe8ca69a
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
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          nullable: true
          title: £/MWh
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - end
      - id
      - mw
      - product
      - start
      - submitted_at
      - unit
    ReserveDeclarationsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReserveDeclarationsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ReserveInstructionsCeaseRequest:
      type: object
      properties:
        cease:
          type: string
          format: date-time
          description: When the ramp back begins. London time on this page.
      required:
      - cease
    ReserveInstructionsCreateRequest:
      type: object
      properties:
        unit:
          type: string
          minLength: 1
        product:
          enum:
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          description: |-
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
          x-spec-enum-id: 8596acdfbe8ca69a
        start:
          type: string
          format: date-time
        cease:
          type: string
          format: date-time
          description: Leave it empty to cease the instruction later.
        mw:
          type: number
          format: double
          maximum: 10000
          minimum: 0.001
      required:
      - mw
      - product
      - start
      - unit
    ReserveInstructionsPage:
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
            $ref: '#/components/schemas/ReserveInstructionsRecord'
      required:
      - next
      - previous
      - results
    ReserveInstructionsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          description: |-
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
          x-spec-enum-id: 8596acdfbe8ca69a
        start:
          type: string
          format: date-time
        cease:
          type: string
          format: date-time
          nullable: true
        mw:
          type: number
          format: double
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          nullable: true
          title: £/MWh
        rejected:
          type: boolean
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - id
      - mw
      - product
      - start
      - unit
    ReserveInstructionsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReserveInstructionsWithdrawRejectionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ReserveInstructionsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    ReserveRulingsCreateRequest:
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
          - inability
          - excessive-price
          - rejected-acceptance
          - it-fault
          - cost
          - waiver
          type: string
          description: |-
            * `inability` - Notice of inability
            * `excessive-price` - Excessive price
            * `rejected-acceptance` - Rejected acceptance
            * `it-fault` - Accepted IT fault
            * `cost` - Incremental Volume Cost
            * `waiver` - Waiver
          x-spec-enum-id: 378ad0eeb92328e3
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        price:
          type: string
          format: decimal
          description: 'For a cost only: a utilisation price or a trade that was dearer
            than the stack''s dearest action.'
      required:
      - end
      - kind
      - reason
      - start
      - unit
    ReserveRulingsPage:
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
            $ref: '#/components/schemas/ReserveRulingsRecord'
      required:
      - next
      - previous
      - results
    ReserveRulingsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        kind:
          enum:
          - inability
          - excessive-price
          - rejected-acceptance
          - it-fault
          - cost
          - waiver
          type: string
          description: |-
            * `inability` - Notice of inability
            * `excessive-price` - Excessive price
            * `rejected-acceptance` - Rejected acceptance
            * `it-fault` - Accepted IT fault
            * `cost` - Incremental Volume Cost
            * `waiver` - Waiver
          x-spec-enum-id: 378ad0eeb92328e3
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          nullable: true
          title: Replacement price, £/MWh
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
    ReserveRulingsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReserveRulingsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    ReserveUtilisationsPage:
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
            $ref: '#/components/schemas/ReserveUtilisationsRecord'
      required:
      - next
      - previous
      - results
    ReserveUtilisationsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        product:
          enum:
          - PSR
          - NSR
          - PQR
          - NQR
          type: string
          description: |-
            * `PSR` - PSR: Positive Slow Reserve
            * `NSR` - NSR: Negative Slow Reserve
            * `PQR` - PQR: Positive Quick Reserve
            * `NQR` - NQR: Negative Quick Reserve
          x-spec-enum-id: 8596acdfbe8ca69a
        instructed:
          type: string
          format: date-time
        start:
          type: string
          format: date-time
        is_optional:
          type: boolean
          title: Optional service
        mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,6})?$
          nullable: true
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,2})?$
          nullable: true
          title: £/MWh
        payment:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
        working:
          type: string
      required:
      - id
      - instructed
      - is_optional
      - product
      - start
      - unit
      - working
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
        in_doubt:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: 'At risk: what the operator may yet decide to take back or
            to charge.'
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
        causes:
          type: array
          items:
            type: string
          description: 'The faults behind a response period''s own error: one, or
            two where it takes both.'
          readOnly: true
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
      - causes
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
          - energy
          - agreed
          - adjustment
          - interest
          type: string
          description: |-
            * `contract` - Contract
            * `stor` - STOR utilisation or claw-back
            * `energy` - Slow Reserve utilisation
            * `agreed` - Settled dispute
            * `adjustment` - Earlier month
            * `interest` - Interest
          x-spec-enum-id: '4726237584091200'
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
        excused:
          type: string
          format: decimal
          readOnly: true
          description: Contracted pounds that are unpaid through no default.
      required:
      - amount
      - contract
      - excused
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
        excused:
          type: string
          format: decimal
          readOnly: true
          description: Contracted pounds that are unpaid through no default.
      required:
      - company
      - excused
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
          description: Which deadline it met, for its first day.
          readOnly: true
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - end
      - id
      - mw
      - stage
      - start
      - submitted_at
      - unit
    StorDeclarationsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    StorDeclarationsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
      required:
      - id
      - issued
      - unit
    StorInstructionsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    StorInstructionsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
    StorRulingsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    StorRulingsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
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
        handed_back_at:
          type: string
          format: date-time
          nullable: true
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
      - handed_back_at
      - id
      - mw
      - notified_at
      - product
      - start
      - status
      - to_unit
    TransfersCancelRequest:
      type: object
      properties:
        effective_at:
          type: string
          format: date-time
          description: Leave it out to cancel from now. Within the block, your unit
            takes over at the next half hour.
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
        until:
          type: string
          format: date-time
          description: 'For Slow Reserve only: the end of the last window to move.
            Each unit must be left with blocks of at least two hours (25.3).'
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
    UnitVersionsBackdateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        since:
          type: string
          format: date-time
      required:
      - reason
      - since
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
        applies_from:
          type: string
          format: date-time
          nullable: true
          title: Backdated to
          description: Set by the operator, to correct how earlier periods are judged.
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
    UnitsHealthPage:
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
            $ref: '#/components/schemas/UnitsHealthRecord'
      required:
      - next
      - previous
      - results
    UnitsHealthRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        unit:
          type: string
          readOnly: true
        status:
          enum:
          - at-risk
          - sound
          - unknown
          type: string
          description: |-
            * `at-risk` - Would fail
            * `sound` - Sound
            * `unknown` - Cannot tell
          x-spec-enum-id: 0992a404c93af067
        at_stake:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          description: What one large event would cost, in the dearest block that
            the unit holds.
        k:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,8})?$
          nullable: true
          title: K in an event
        summary:
          type: string
          title: Outlook
        figures:
          description: Each estimate with its uncertainty, each event's outcome, and
            the remedies.
        paid_in_full:
          type: boolean
          description: Whether its latest measured period was within its bounds.
        data_until:
          type: string
          format: date-time
      required:
      - data_until
      - figures
      - id
      - paid_in_full
      - status
      - summary
      - unit
    UnitsHealthTryEventRequest:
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        file:
          type: string
          format: binary
          description: 'As the operator publishes it: dtm,f, once a second. The minutes
            round its lowest and its highest are used.'
      required:
      - file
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
    UnitsRecordList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnitsRecord'
      required:
      - results
    UploadsChooseColumnsRequest:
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        unit:
          type: string
          minLength: 1
          description: For files with no unit column.
        power_unit:
          enum:
          - MW
          - kW
          - W
          type: string
          description: |-
            * `MW` - MW
            * `kW` - kW
            * `W` - W
          x-spec-enum-id: 8388a1f47de80bc9
        one_means:
          enum:
          - dcl
          - all
          type: string
          description: |-
            * `dcl` - DCL alone
            * `all` - All products
          x-spec-enum-id: 6054b169cefd7683
        skip_bad_rows:
          type: boolean
        replace_contracts:
          type: boolean
        others_too:
          type: boolean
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        unit:
          type: string
          minLength: 1
          description: For files with no unit column.
        power_unit:
          enum:
          - MW
          - kW
          - W
          type: string
          description: |-
            * `MW` - MW
            * `kW` - kW
            * `W` - W
          x-spec-enum-id: 8388a1f47de80bc9
        one_means:
          enum:
          - dcl
          - all
          type: string
          description: |-
            * `dcl` - DCL alone
            * `all` - All products
          x-spec-enum-id: 6054b169cefd7683
        skip_bad_rows:
          type: boolean
        replace_contracts:
          type: boolean
        files:
          type: array
          items:
            type: string
            format: binary
          description: Drop them anywhere on this page. CSV, xlsx, Parquet, JSON lines,
            line protocol or Elexon's JSON, plain or in a gzip, zip or tar; up to
            500 files and 1,536 MiB at a time.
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
        good_quality:
          type: string
          minLength: 1
          description: 'The codes or words that mark a good reading in a column of
            quality, with commas between: 1, Valid.'
          maxLength: 200
        unit:
          type: string
          minLength: 1
          description: For files with no unit column.
        power_unit:
          enum:
          - MW
          - kW
          - W
          type: string
          description: |-
            * `MW` - MW
            * `kW` - kW
            * `W` - W
          x-spec-enum-id: 8388a1f47de80bc9
        one_means:
          enum:
          - dcl
          - all
          type: string
          description: |-
            * `dcl` - DCL alone
            * `all` - All products
          x-spec-enum-id: 6054b169cefd7683
        skip_bad_rows:
          type: boolean
        replace_contracts:
          type: boolean
    UploadsRecord:
      type: object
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
          - withdrawn
          type: string
          description: |-
            * `queued` - Queued
            * `checking` - Checking
            * `scoring` - Scoring
            * `done` - Done
            * `failed` - Failed
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 6aaeff641ce6a231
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
        warnings:
          description: What was taken, but may have been misread.
        assumptions:
          description: What was assumed in order to read it, such as a time zone.
        joined_with:
          description: The ids of the uploads whose signals were joined to its own.
        preview:
          description: A refused file's first rows, if its columns are in question.
        finished_at:
          type: string
          format: date-time
          nullable: true
          title: Finished
        withdrawn_at:
          type: string
          format: date-time
          nullable: true
          title: Withdrawn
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
    UploadsRegisterUnitsRequest:
      type: object
      properties:
        participant:
          type: string
          minLength: 1
          description: As the results-by-unit file names you. All of that participant's
            units are registered.
        units:
          type: array
          items:
            type: string
            minLength: 1
        energy_limited:
          type: boolean
    UploadsRestoreRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    UploadsWithdrawRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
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
    WaiverRequestsApproveRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    WaiverRequestsCreateRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        event:
          type: integer
      required:
      - event
      - reason
    WaiverRequestsPage:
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
            $ref: '#/components/schemas/WaiverRequestsRecord'
      required:
      - next
      - previous
      - results
    WaiverRequestsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        event:
          type: integer
          readOnly: true
        company:
          type: integer
          readOnly: true
        state:
          enum:
          - done
          - requested
          - approved
          - refused
          - cancelled
          type: string
          description: |-
            * `done` - Done
            * `requested` - Requested
            * `approved` - Approved
            * `refused` - Refused
            * `cancelled` - Cancelled
          x-spec-enum-id: 44bece59aa77ec43
        reason:
          type: string
        made_by:
          type: string
          title: By
          maxLength: 400
        made_at:
          type: string
          format: date-time
          title: Made
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          title: Change in pay
        effect: {}
        answer:
          type: string
          title: Operator's answer
        decided_by:
          type: string
          maxLength: 400
        decided_at:
          type: string
          format: date-time
          nullable: true
          title: Decided
      required:
      - company
      - event
      - id
      - made_at
      - made_by
      - reason
      - state
    WaiverRequestsRefuseRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    Webhook:
      type: object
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
            - fact
            - request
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
              * `fact` - Withdrawals
              * `request` - Answers to requests
            x-spec-enum-id: 8068f3d75b35fafb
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
    WhatIfsCreateRequest:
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
          description: At most 92 days.
        faster_s:
          type: number
          format: double
          maximum: 15
          minimum: 0
        corrects_gain:
          type: boolean
        corrects_offset:
          type: boolean
        removes_spikes:
          type: boolean
      required:
      - unit
    WhatIfsPage:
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
            $ref: '#/components/schemas/WhatIfsRecord'
      required:
      - next
      - previous
      - results
    WhatIfsRecord:
      type: object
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
          title: From
        last_day:
          type: string
          format: date
          title: To
        faster_s:
          type: number
          format: double
          title: Seconds faster
        corrects_gain:
          type: boolean
          title: Gain corrected
        corrects_offset:
          type: boolean
          title: Offset corrected
        removes_spikes:
          type: boolean
          title: Spikes removed
        status:
          enum:
          - scoring
          - done
          - failed
          type: string
          description: |-
            * `scoring` - Scoring
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: c7679ab494aeaa6a
        progress:
          type: integer
          description: Per cent.
        blocks:
          type: integer
          title: Blocks scored
        earned:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          title: As it was
        would_earn:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          title: After the repair
        gain:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          title: Estimated gain
        parts:
          description: What each repair would have gained alone, the best first.
        asked_at:
          type: string
          format: date-time
          title: Asked for
      required:
      - first_day
      - id
      - last_day
      - unit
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
        in_doubt:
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
        excused:
          type: string
          format: decimal
          readOnly: true
          description: Contracted pounds that are unpaid through no default.
      required:
      - at_risk
      - company
      - contract
      - earned
      - end
      - excused
      - id
      - lost
      - product
      - start
      - status
      - unit
      - value
      - worst
    WithdrawalsApproveRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
    WithdrawalsPage:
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
            $ref: '#/components/schemas/WithdrawalsRecord'
      required:
      - next
      - previous
      - results
    WithdrawalsRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        action:
          enum:
          - withdraw
          - restore
          type: string
          description: |-
            * `withdraw` - Withdraw
            * `restore` - Restore
          x-spec-enum-id: 70fe8188e0570cc6
        kind:
          type: string
          maxLength: 40
        record_id:
          type: integer
        fact:
          type: string
          maxLength: 300
        company:
          type: integer
          readOnly: true
        state:
          enum:
          - done
          - requested
          - approved
          - refused
          - cancelled
          type: string
          description: |-
            * `done` - Done
            * `requested` - Requested
            * `approved` - Approved
            * `refused` - Refused
            * `cancelled` - Cancelled
          x-spec-enum-id: 44bece59aa77ec43
        reason:
          type: string
        made_by:
          type: string
          title: By
          maxLength: 400
        made_at:
          type: string
          format: date-time
          title: Made
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,2})?$
          nullable: true
          title: Change in pay
        effect: {}
        answer:
          type: string
          title: Operator's answer
        decided_by:
          type: string
          maxLength: 400
        decided_at:
          type: string
          format: date-time
          nullable: true
          title: Decided
      required:
      - action
      - company
      - fact
      - id
      - kind
      - made_at
      - made_by
      - reason
      - record_id
      - state
    WithdrawalsRefuseRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    Preview:
      type: object
      required:
      - preview
      - amount
      - periods
      - changes
      properties:
        preview:
          type: boolean
        summary:
          type: string
        amount:
          type: string
          format: decimal
          description: The change in the provider's pay.
        periods:
          type: integer
        first:
          type: string
          format: date-time
          nullable: true
        last:
          type: string
          format: date-time
          nullable: true
        untried_from:
          type: string
          format: date-time
          nullable: true
          description: Where the preview stopped, if the span was too long to try.
        needs_approval:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        changes:
          type: array
          items:
            type: object
            properties:
              unit:
                type: string
              item:
                type: string
              start:
                type: string
                format: date-time
                nullable: true
              before:
                type: string
                format: decimal
              after:
                type: string
                format: decimal
              difference:
                type: string
                format: decimal
              status_before:
                type: string
              status_after:
                type: string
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
tags:
- name: Check delivery
  description: Upload data, and read what each period earned and why.
- name: Get paid
  description: Statements, invoices, comparisons and disputes.
- name: Sell
  description: Auctions, bids, prices and contracts.
- name: Run contracts
  description: Baselines, outages, instructions, alerts and the operator's decisions.
- name: Provide STOR
  description: Tenders, declarations, call-offs and backing sheets.
- name: Set up units
  description: Assets, units, tests and applications.
- name: Manage the company
  description: Signing up, people, tokens and webhooks.
