openapi: 3.1.0
info:
  title: Lagshop
  version: "1"
  description: |
    Send a file as the raw body, with any content type, or as the multipart field `file`. Times are exact
    decimals in the instance's own unit. Set `SITE` to this site's address, and make a token on your account's page.

    ```
    curl --data-binary @jobs.csv $SITE/api/v1/instances
    curl --data-binary @mine.csv $SITE/api/v1/instances/two-orders/check
    curl --data-binary @mine.csv -H "Authorization: Bearer $TOKEN" $SITE/api/v1/instances/two-orders/submissions
    ```

    An infeasible schedule is a verdict, with a 2xx status. Errors are RFC 9457 problem documents. A file that can be
    read in several ways gets a 422 that names the query parameters which settle it. A 429 or a 503 comes with
    `Retry-After`, and sending a schedule again is always safe: it is stored once.
# A token is optional unless an operation says otherwise. It decides, for one, which submissions can be read.
security: [{}, { token: [] }]
paths:
  /healthz:
    get:
      tags: [Site]
      summary: Whether the site can serve
      responses:
        "200": { description: The database answers. }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/accounts:
    post:
      tags: [Accounts]
      summary: Make an account
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/SignIn" } } } }
      responses:
        "201": { description: Its first token., content: { application/json: { schema: { $ref: "#/components/schemas/Token" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/tokens:
    post:
      tags: [Accounts]
      summary: Make another token for an account
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/SignIn" } } } }
      responses:
        "201": { description: The token., content: { application/json: { schema: { $ref: "#/components/schemas/Token" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/instances:
    get:
      tags: [Instances]
      summary: The library
      responses:
        "200":
          description: Every listed instance.
          content: { application/json: { schema: { type: object, properties: { instances: { type: array, items: { $ref: "#/components/schemas/Summary" } } } } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Instances]
      summary: Upload an instance
      description: The same jobs always get the same id. The instance is unlisted.
      requestBody: { $ref: "#/components/requestBodies/Instance" }
      responses:
        "201": { description: Its link., content: { application/json: { schema: { $ref: "#/components/schemas/Upload" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/instances/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Instances]
      summary: An instance, its bound and its record
      responses:
        "200": { description: The instance., content: { application/json: { schema: { $ref: "#/components/schemas/Instance" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/instances/{id}/certificate:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/algorithm" }]
    get:
      tags: [Instances]
      summary: A certificate
      description: SPECIAL's where it applies, and otherwise the best algorithm's. `?algorithm=best` gives the record's.
      responses:
        "200": { description: The file that the command verify reads., content: { application/json: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /i/{id}/gantt.svg:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/algorithm" }]
    get:
      tags: [Instances]
      summary: A chart that stands alone
      description: Takes `?algorithm=` as the certificate does.
      responses:
        "200": { description: The schedule and its certificate., content: { image/svg+xml: {} } }
        default: { description: A page that names the cause. }
  /api/v1/instances/{id}/check:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      tags: [Submissions]
      summary: Judge a schedule, and store nothing
      requestBody: { $ref: "#/components/requestBodies/Schedule" }
      responses:
        "200": { description: The verdict., content: { application/json: { schema: { $ref: "#/components/schemas/Verdict" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/instances/{id}/submissions:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      tags: [Submissions]
      summary: Submit a schedule
      security: [{ token: [] }]
      requestBody: { $ref: "#/components/requestBodies/Schedule" }
      responses:
        "201": { description: It is on disk., content: { application/json: { schema: { $ref: "#/components/schemas/Submission" } } } }
        "200": { description: You had sent it before., content: { application/json: { schema: { $ref: "#/components/schemas/Submission" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/submissions/{submission}:
    parameters: [{ name: submission, in: path, required: true, schema: { type: string } }]
    get:
      tags: [Submissions]
      summary: A submission as it stands now
      description: For its author's token; for anyone once it is shared or has held the record. In a contest, for its author and the teachers.
      responses:
        "200": { description: Its verdict and score., content: { application/json: { schema: { $ref: "#/components/schemas/Submission" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/instances/{id}/leaderboard:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Submissions]
      summary: An instance's leaderboard
      responses:
        "200": { description: "Each author's best, the best first.", content: { application/json: { schema: { $ref: "#/components/schemas/Board" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/leaderboard:
    get:
      tags: [Submissions]
      summary: The leaderboard across the library
      responses:
        "200": { description: Each author's sum of best scores., content: { application/json: { schema: { $ref: "#/components/schemas/Board" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/hunt:
    get:
      tags: [The hunt]
      summary: The instances on which an algorithm does worst
      parameters:
        - { name: algorithm, in: query, description: "rules is the best of all the algorithms. Default: special.", schema: { enum: [special, proportionate, short, johnson, longest-delay, block, rules] } }
        - { name: jobs, in: query, description: Only instances of at most so many jobs., schema: { type: integer } }
      responses:
        "200": { description: "The entries, the highest ratio first.", content: { application/json: { schema: { $ref: "#/components/schemas/Hunt" } } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [The hunt]
      summary: Enter an instance
      description: It joins every board that applies to it, which must include that of "algorithm". The default, special, needs fixed times.
      security: [{ token: [] }]
      requestBody: { content: { application/json: { schema: { type: object, required: [instance], properties: { instance: { type: string }, algorithm: { type: string } } } } } }
      responses:
        "200": { description: "The entries, with yours.", content: { application/json: { schema: { $ref: "#/components/schemas/Hunt" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests:
    post:
      tags: [Contests]
      summary: Make a contest (teachers)
      description: Instances given by id have a public link, and keep it. Secret and personal ones are added on the contest's page.
      security: [{ token: [] }]
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/NewContest" } } } }
      responses:
        "201":
          description: The contest.
          content:
            application/json:
              schema: { type: object, properties: { id: { type: string }, joinCode: { type: string }, url: { type: string }, warnings: { type: array, items: { type: string } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    get:
      tags: [Contests]
      summary: A contest, as you see it
      security: [{ token: [] }]
      responses:
        "200": { description: Its times and your instances., content: { application/json: { schema: { $ref: "#/components/schemas/Contest" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/members:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    post:
      tags: [Contests]
      summary: Join a contest
      security: [{ token: [] }]
      requestBody: { content: { application/json: { schema: { type: object, required: [joinCode], properties: { joinCode: { type: string } } } } } }
      responses:
        "200": { description: You are a member., content: { application/json: { schema: { type: object, properties: { id: { type: string } } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/instances/{instance}:
    parameters: [{ $ref: "#/components/parameters/contest" }, { $ref: "#/components/parameters/instance" }]
    get:
      tags: [Contests]
      summary: One of your instances, by its letter or its id
      security: [{ token: [] }]
      responses:
        "200": { description: The instance with its jobs., content: { application/json: { schema: { $ref: "#/components/schemas/ContestInstance" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/instances/{instance}/submissions:
    parameters: [{ $ref: "#/components/parameters/contest" }, { $ref: "#/components/parameters/instance" }, { $ref: "#/components/parameters/note" }]
    post:
      tags: [Contests]
      summary: Hand in a schedule
      description: A multipart body may also have the fields `note` and `source`.
      security: [{ token: [] }]
      requestBody: { $ref: "#/components/requestBodies/Schedule" }
      responses:
        "201": { description: It is on disk., content: { application/json: { schema: { $ref: "#/components/schemas/Submission" } } } }
        "200": { description: You had sent it before., content: { application/json: { schema: { $ref: "#/components/schemas/Submission" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/submissions:
    parameters: [{ $ref: "#/components/parameters/contest" }, { $ref: "#/components/parameters/note" }]
    post:
      tags: [Contests]
      summary: Hand in a ZIP of schedules
      description: Each file is matched by its name, such as `A.csv`, and gets its own result. One named file works too.
      security: [{ token: [] }]
      requestBody: { $ref: "#/components/requestBodies/Schedule" }
      responses:
        "200":
          description: A result for each file.
          content: { application/json: { schema: { type: object, properties: { results: { type: array, items: { $ref: "#/components/schemas/FileResult" } } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/standings:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    get:
      tags: [Contests]
      summary: The standings, as you see them
      security: [{ token: [] }]
      responses:
        "200": { description: "Every member and baseline, the best first.", content: { application/json: { schema: { $ref: "#/components/schemas/Board" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/standings.csv:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    get:
      tags: [Contests]
      summary: The same as CSV
      security: [{ token: [] }]
      responses:
        "200": { description: "Rank, name, score and baseline, then each instance's makespan and score.", content: { text/csv: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/work.zip:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    get:
      tags: [Contests]
      summary: Each student's graded schedules, notes and source files (teachers)
      security: [{ token: [] }]
      responses:
        "200": { description: "A folder for each student and instance, and index.csv.", content: { application/zip: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/roster:
    parameters: [{ $ref: "#/components/parameters/contest" }]
    post:
      tags: [Contests]
      summary: Import a class list, with no preview (teachers)
      description: Nobody is removed. A student who had been removed and is listed comes back, and counts as added.
      security: [{ token: [] }]
      parameters:
        - { name: use, in: query, description: "Each column's use, such as given,family,ignore,email.", schema: { type: string } }
        - { name: headingRows, in: query, description: The rows above the first student., schema: { type: integer } }
        - { name: accounts, in: query, description: Which other contests lend their accounts., schema: { enum: [own, shared, none] } }
      requestBody:
        description: "A CSV or Excel file with names, identifiers or e-mails, such as an export from Canvas or Moodle."
        content: { "*/*": {} }
      responses:
        "200":
          description: What was done.
          content:
            application/json:
              schema:
                type: object
                required: [added, updated, unchanged, skipped, notListed, skippedRows, notes]
                properties:
                  added: { type: integer }
                  updated: { type: integer }
                  unchanged: { type: integer }
                  skipped: { type: integer }
                  notListed: { type: integer }
                  skippedRows: { type: array, items: { type: object, properties: { row: { type: string }, reason: { type: string } } } }
                  notes: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/grades.{format}:
    parameters: [{ $ref: "#/components/parameters/contest" }, { name: format, in: path, required: true, schema: { enum: [csv, xlsx] } }]
    get:
      tags: [Contests]
      summary: The grades, as csv or xlsx (teachers)
      parameters:
        - name: for
          in: query
          description: A csv that this gradebook imports. The header Lagshop-Students-Left-Out counts those without an id that it knows.
          schema: { enum: [canvas, moodle] }
      security: [{ token: [] }]
      responses:
        "200":
          description: A row for each member, with the roster's identifier.
          content: { text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {} }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/contests/{contest}/programs:
    parameters: [{ $ref: "#/components/parameters/contest" }, { name: name, in: query, schema: { type: string }, description: "The file's name, ending in .py, .java, .cpp or .js." }]
    post:
      tags: [Contests]
      summary: Hand in a program
      security: [{ token: [] }]
      requestBody: { description: "The source, up to 256 KB.", content: { text/plain: { schema: { type: string } } } }
      responses:
        "201": { description: It is stored and queued., content: { application/json: { schema: { $ref: "#/components/schemas/Program" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/programs/{program}:
    parameters: [{ name: program, in: path, required: true, schema: { type: string } }]
    get:
      tags: [Contests]
      summary: A program's state and score (its author and the contest's teachers)
      security: [{ token: [] }]
      responses:
        "200": { description: Outcome and score of each hidden test., content: { application/json: { schema: { $ref: "#/components/schemas/Program" } } } }
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
    contest: { name: contest, in: path, required: true, schema: { type: string } }
    instance: { name: instance, in: path, required: true, schema: { type: string } }
    note: { name: note, in: query, description: A note on the method., schema: { type: string } }
    algorithm: { name: algorithm, in: query, schema: { enum: [special, proportionate, short, johnson, longest-delay, block, search, best] } }
  requestBodies:
    Instance:
      description: "An instance file, such as a CSV with the columns job, p1, p2 and delay."
      content: { "*/*": {} }
    Schedule:
      description: "A schedule file: two lines of job names, or a CSV with the columns job, start1 and start2."
      content: { "*/*": {} }
  responses:
    Problem:
      description: A refusal.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
  schemas:
    SignIn:
      type: object
      required: [name, password]
      properties:
        name: { type: string, description: 1 to 40 characters of any script. }
        password: { type: string, description: 8 characters or more. }
    Token:
      type: object
      properties:
        name: { type: string }
        token: { type: string, description: Shown only this once. }
    Link:
      type: object
      properties:
        id: { type: string }
        url: { type: string, description: The page that people share. }
        name: { type: string }
        jobCount: { type: integer }
    Upload:
      allOf:
        - $ref: "#/components/schemas/Link"
        - properties:
            instances: { type: array, items: { $ref: "#/components/schemas/Link" }, description: All that the file held; the fields above are the first one's. }
            notes: { type: array, items: { type: string }, description: How the file was read. }
    Summary:
      allOf:
        - $ref: "#/components/schemas/Link"
        - properties:
            lowerBound: { type: number }
            boundKind: { type: string }
            proof: { type: string, enum: [witness, checked, unchecked, too-large], description: "What the bound rests on: a witness, a checked proof, or the search's word, with no proof asked for or one too large to keep." }
            optimal: { type: boolean, description: Whether the record meets the bound. }
            bestKnown: { type: object, properties: { makespan: { type: number }, holder: { type: string }, submission: { type: string }, date: { type: string } } }
    Job:
      type: object
      properties:
        job: { type: string }
        p1: { type: number }
        p2: { type: number }
        delay: { type: number }
    Instance:
      allOf:
        - $ref: "#/components/schemas/Summary"
        - properties:
            jobs: { type: array, items: { $ref: "#/components/schemas/Job" } }
    Violation:
      type: object
      properties:
        rule: { type: string, description: "overlap, delay, negative-start, missing-job, unknown-job or repeated-job." }
        jobs: { type: array, items: { type: string } }
        message: { type: string }
    Verdict:
      type: object
      properties:
        feasible: { type: boolean }
        makespan: { type: [number, "null"] }
        violations: { type: array, items: { $ref: "#/components/schemas/Violation" }, description: The first 100. }
        violationCount: { type: integer }
        reachable: { type: number, description: "The makespan of the same orders, if there is needless idle time." }
        advice: { type: string, description: The same in a sentence. }
        readAs: { type: [string, "null"], description: "How the schedule was read, such as: two orders, jobs counted from 0. Null for a built-in solver's, and for one that release 0.1.0 stored." }
        notes: { type: array, items: { type: string }, description: How the file was read. }
    Submission:
      allOf:
        - $ref: "#/components/schemas/Verdict"
        - properties:
            id: { type: string }
            url: { type: string }
            instance: { type: string }
            receivedAt: { type: string, description: By the server's clock. }
            score: { type: [number, "null"], description: "100 × the best makespan / this one, rounded down to 3 decimals. In a contest: on its scale, less the penalty." }
            rank: { type: [integer, "null"], description: "Null if infeasible, a copy, or in a contest." }
            record: { type: boolean, description: "On an open board: whether it holds the record." }
            copy: { type: boolean, description: "On an open board: whether it copies another's record." }
            label: { type: string, description: "In a contest: the instance's letter." }
            late: { type: boolean, description: "In a contest: whether it came after your deadline and its grace period." }
            penalty: { type: number, description: "In a contest: the points that it loses for being late." }
            counted: { type: boolean, description: "In a contest: whether it counts for the standings." }
            status: { type: string, description: "In a contest: the same in words." }
    FileResult:
      allOf:
        - $ref: "#/components/schemas/Submission"
        - properties:
            file: { type: string }
            error: { type: string, description: "Why the file was not judged. It then has no other field." }
    Entry:
      type: object
      properties:
        rank: { type: [integer, "null"], description: Shared among equals; null for a baseline. }
        name: { type: string }
        score: { type: number }
        baseline: { type: boolean, description: Whether this is a built-in solver. }
        makespan: { type: number, description: On an instance's leaderboard. }
        percent: { type: number, description: "In a contest: the total as a percentage of full marks." }
        instances: { type: integer, description: "Across the library: how many are in the sum." }
        cells:
          description: In a contest.
          type: array
          items: { type: object, properties: { label: { type: string }, makespan: { type: [number, "null"] }, score: { type: number }, penalty: { type: number } } }
    Board:
      type: object
      properties:
        entries: { type: array, items: { $ref: "#/components/schemas/Entry" } }
        frozen: { type: boolean, description: "In a contest: whether you see it as it was at the freeze." }
        provisional: { type: boolean, description: "In a contest: true until it has closed for everyone and every final run is in." }
    HuntEntry:
      type: object
      properties:
        instance: { type: string }
        name: { type: string }
        jobCount: { type: integer }
        q: { type: number, description: Null unless the times are fixed. }
        ratio: { type: number, description: makespan / bestKnown. }
        makespan: { type: number, description: The hunted algorithm's. }
        special: { type: number, description: "The same on SPECIAL's board, and null on the others." }
        ceiling: { type: number, description: "The proven limit on the ratio, rounded up." }
        refutesProof: { type: boolean, description: Whether the exact ratio is above the exact limit. }
        bestKnown: { type: number }
        baseline: { type: boolean }
    Hunt:
      type: object
      properties:
        entries: { type: array, items: { $ref: "#/components/schemas/HuntEntry" } }
    NewContest:
      type: object
      required: [title, opensAt, closesAt]
      properties:
        title: { type: string }
        instances: { type: array, items: { type: string }, description: Up to 26 ids. }
        programs:
          description: In place of `instances`, for a contest that runs programs on hidden tests.
          type: object
          required: [tests]
          properties:
            seconds: { type: number, description: "CPU time for each test, from 0.1 to 60; 2 by default." }
            perDay: { type: integer, description: "Hand-ins per student and day; 1,000 by default." }
            tests:
              type: array
              items: { type: object, required: [family, jobs], properties: { family: { type: string }, jobs: { type: integer }, count: { type: integer }, weight: { type: number } } }
        opensAt: { type: string, description: ISO 8601 with an offset. }
        closesAt: { type: string, description: Work that arrives at this moment or later is late. }
        freezesAt: { type: string }
        description: { type: string, description: Markdown. }
        timeZone: { type: string, description: "For the teacher's form, such as Europe/Berlin; UTC by default." }
        pseudonyms: { type: boolean }
        hideBaselines: { type: boolean }
        showAnswers: { type: boolean, description: Whether secret schedules come out after the close. }
        method: { type: string, description: "optional (the default), note-or-source or source." }
        scale: { $ref: "#/components/schemas/Scale" }
        graceMinutes: { type: integer, description: "How long after a deadline work is still in time; 0 by default." }
        latePenalty:
          description: "Points of 100 lost for each hour or day begun, and the last date. Without it, late work does not count."
          type: object
          required: [points, per, until]
          properties: { points: { type: number }, per: { type: string, enum: [hour, day] }, until: { type: string } }
        hideStandings: { type: boolean, description: Whether only teachers see the standings. }
        bestOrder: { type: boolean, description: 'Whether the builder offers "Best order"; true by default.' }
        hint: { type: boolean, description: 'Whether the builder offers "Hint"; false by default.' }
    Scale:
      type: object
      required: [kind]
      properties:
        kind: { type: string, description: "progress or ratio. A contest that is made without a scale is on the ratio scale." }
        pass: { type: number, description: "For progress: the score at the baseline; 40 by default." }
        baseline: { type: string, description: "For progress: listed, rules or resorted (the default)." }
    ContestInstance:
      type: object
      properties:
        label: { type: string }
        id: { type: string }
        name: { type: string }
        jobCount: { type: integer }
        weight: { type: number }
        personal: { type: boolean }
        lowerBound: { type: number }
        baseline: { type: [number, "null"], description: "On the progress scale: the makespan to beat for more than the pass mark." }
        jobs: { type: array, items: { $ref: "#/components/schemas/Job" }, description: Only on the instance's own route. }
    Program:
      type: object
      properties:
        id: { type: string }
        state: { type: string, enum: [queued, running, done] }
        place: { type: [integer, "null"], description: "In the queue, from 1." }
        score: { type: [number, "null"], description: "The weighted mean of the provisional tests, less any penalty." }
        tests:
          type: array
          items: { type: object, properties: { outcome: { type: string, enum: [ok, infeasible, unreadable, compile, crashed, time, memory, output] }, score: { type: number } } }
        compiler: { type: string, description: Its messages. }
        name: { type: string }
        url: { type: string }
        receivedAt: { type: string }
        late: { type: boolean }
        counts: { type: boolean }
        penalty: { type: number }
        chosen: { type: boolean, description: Whether it is its author's program for the final run. }
        final: { type: [object, "null"], description: "The final run's `state`, `place`, `score` and `tests`." }
    Contest:
      type: object
      properties:
        programs: { type: object, description: Only if it takes programs., properties: { seconds: { type: number }, perDay: { type: integer } } }
        id: { type: string }
        title: { type: string }
        now: { type: string, description: The server's clock. }
        opensAt: { type: string }
        closesAt: { type: string }
        deadline: { type: string, description: "The close, or the end of your extension." }
        countsUntil: { type: string, description: "The deadline with its grace period, or the last date for late work." }
        scale: { $ref: "#/components/schemas/Scale" }
        total: { type: [number, "null"], description: "Your own, whatever the standings show; null for a teacher." }
        percent: { type: [number, "null"], description: The same as a percentage of full marks. }
        announcements: { type: array, description: The newest first., items: { type: object, properties: { text: { type: string }, postedAt: { type: string } } } }
        instances: { type: array, items: { $ref: "#/components/schemas/ContestInstance" }, description: Empty before the opening. }
    Problem:
      type: object
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string, description: "The cause, and what to try." }
        question: { type: object, description: "For a file that can be read in several ways: a preview and the choices." }
