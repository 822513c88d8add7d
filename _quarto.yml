project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"
    - "!checks/"

format:
  html:
    theme: cosmo
    toc: true

website:
  title: master_nb
  navbar:
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - section: "Guides"
        contents:
          - guides/survey_to_report.ipynb
          - guides/reading.ipynb
          - guides/choosing_a_method.ipynb
          - apps/cli.ipynb
          - apps/plots.ipynb
          - apps/cluster.ipynb
          - assess/privacy.ipynb
          - api.ipynb
      - section: "1. The model"
        contents:
          - model/comparisons.ipynb
          - model/tally.ipynb
          - model/assumption.ipynb
          - model/objective.ipynb
      - section: "2. The paper's search"
        contents:
          - search/smoothing.ipynb
          - search/ktuple.ipynb
      - section: "3. The tuned search"
        contents:
          - search/graph.ipynb
          - search/sampler.ipynb
          - search/dense.ipynb
          - search/annealing.ipynb
          - search/subsets.ipynb
          - search/ties.ipynb
          - search/bounds.ipynb
          - search/exact.ipynb
          - search/solve.ipynb
      - section: "4. Estimators"
        contents:
          - estimate/baselines.ipynb
          - estimate/likelihood.ipynb
          - model/resampling.ipynb
          - estimate/folds.ipynb
          - estimate/posterior.ipynb
          - estimate/uneven.ipynb
          - estimate/auto.ipynb
          - estimate/methods.ipynb
          - estimate/rank.ipynb
      - section: "5. The paper's results"
        contents:
          - studies/scenarios.ipynb
          - paper/expected_score.ipynb
          - paper/upper_bound.ipynb
          - paper/consistency.ipynb
          - paper/lower_bound.ipynb
          - studies/replicates.ipynb
          - paper/tables.ipynb
          - paper/search_effort.ipynb
          - io/datasets.ipynb
          - studies/tennis.ipynb
          - paper/sushi.ipynb
          - paper/ratings.ipynb
      - section: "6. How sure is it?"
        contents:
          - assess/intervals.ipynb
          - assess/consistency.ipynb
          - assess/agreement.ipynb
          - assess/diagnostics.ipynb
          - estimate/choice.ipynb
          - assess/comparison.ipynb
          - apps/report.ipynb
      - section: "7. Beyond the paper, measured"
        contents:
          - studies/extensions.ipynb
          - studies/held_out.ipynb
          - studies/coverage.ipynb
          - studies/privacy.ipynb
      - section: "8. Benchmarks"
        contents:
          - benchmarks/solver_speed.ipynb
          - benchmarks/peers.ipynb
          - benchmarks/baseline_speed.ipynb
          - benchmarks/reading_benchmark.ipynb
          - studies/timing.ipynb
      - section: "Inside the readers"
        contents:
          - io/read.ipynb
          - io/options.ipynb
          - io/limits.ipynb
          - io/decoding.ipynb
          - io/grids.ipynb
          - io/scanning.ipynb
          - io/containers.ipynb
          - io/tables.ipynb
          - io/surveys.ipynb
          - io/headings.ipynb
          - io/numbers.ipynb
          - io/names.ipynb
          - io/drafts.ipynb
          - io/outcomes.ipynb
          - io/pairs.ipynb
          - io/long.ipynb
          - io/wide.ipynb
          - io/ballots.ipynb
          - io/matrix.ipynb
          - io/layouts.ipynb
          - io/preflib.ipynb
          - io/gathering.ipynb
      - section: "Inside the package"
        contents:
          - guides/contributing.ipynb
          - model/support.ipynb
          - search/clock.ipynb
          - estimate/ranking.ipynb
          - estimate/cautions.ipynb
          - apps/output.ipynb
          - apps/flags.ipynb
          - apps/launch.ipynb
          - apps/page.ipynb
