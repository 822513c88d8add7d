project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"
    - "!checks/"

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    grid:
      body-width: 1040px
      margin-width: 170px

website:
  title: master_nb
  navbar:
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    # `auto` lists a whole folder. A page of guides/, method/ or paper/ must be named here, in reading order.
    contents:
      - index.ipynb
      - section: "Tutorials and guides"
        contents:
          - guides/survey_to_report.ipynb
          - guides/reading.ipynb
          - apps/leaderboard.ipynb
          - guides/comparing_models.ipynb
          - guides/survey_with_camps.ipynb
          - guides/choosing_a_method.ipynb
          - io/examples.ipynb
          - apps/plots.ipynb
          - apps/cluster.ipynb
          - guides/from_0_1.ipynb
      - section: "The method"
        contents:
          - method/one_sitting.ipynb
          - method/relatives.ipynb
          - model/comparisons.ipynb
          - model/tally.ipynb
          - model/objective.ipynb
          - method/assumption.ipynb
          - search/smoothing.ipynb
          - search/ktuple.ipynb
          - estimate/baselines.ipynb
          - estimate/likelihood.ipynb
      - section: "The paper's results"
        contents:
          - studies/scenarios.ipynb
          - paper/expected_score.ipynb
          - paper/upper_bound.ipynb
          - paper/consistency.ipynb
          - paper/lower_bound.ipynb
          - paper/tables.ipynb
          - paper/tennis.ipynb
          - paper/sushi.ipynb
          - paper/search_effort.ipynb
          - paper/ratings.ipynb
      - section: "Our extensions"
        contents:
          - section: "A stronger search, with proofs"
            contents:
              - search/graph.ipynb
              - search/sampler.ipynb
              - search/groups.ipynb
              - search/cooling.ipynb
              - search/annealing.ipynb
              - search/bounds.ipynb
              - search/exact.ipynb
              - estimate/best_orders.ipynb
          - section: "The leaderboard"
            contents:
              - estimate/leaderboard/model.ipynb
              - estimate/leaderboard/duels.ipynb
              - estimate/leaderboard/dependence.ipynb
              - estimate/leaderboard/reliability.ipynb
              - estimate/leaderboard/ratings.ipynb
              - estimate/leaderboard/uncertainty.ipynb
          - section: "Raters who differ"
            contents:
              - assess/contrast.ipynb
              - assess/camps.ipynb
              - assess/suggest.ipynb
          - section: "How sure is it?"
            contents:
              - estimate/posterior.ipynb
              - assess/intervals.ipynb
              - assess/signal.ipynb
              - assess/consistency.ipynb
              - assess/agreement.ipynb
              - assess/privacy.ipynb
          - section: "Measured"
            contents:
              - auto: "extensions/*"
      - section: "Benchmarks"
        contents:
          - auto: "benchmarks/*"
      - section: "Reference"
        contents:
          - api.ipynb
          - apps/cli.ipynb
          - method/notation.ipynb
          - method/bibliography.ipynb
      - section: "Internals"
        contents:
          - guides/contributing.ipynb
          - section: "model: the data and the score"
            contents:
              - auto: "model/**"
          - section: "io: the readers"
            contents:
              - auto: "io/**"
          - section: "search: orders and proofs"
            contents:
              - auto: "search/**"
          - section: "estimate: the methods"
            contents:
              - auto: "estimate/**"
          - section: "assess: checks on the data"
            contents:
              - auto: "assess/**"
          - section: "apps: command, plots, report"
            contents:
              - auto: "apps/**"
          - section: "studies: simulation tools"
            contents:
              - auto: "studies/**"
