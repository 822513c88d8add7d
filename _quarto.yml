# The site, which `nbdev_docs` builds. nbs/_quarto.yml includes this file, so paths are relative to nbs/.
project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"
    - "!checks/"

# For the README, which `nbdev_readme` makes from index.ipynb.
filters: [readme.lua]
wrap: none

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    grid:
      body-width: 1040px
      sidebar-width: 310px
      margin-width: 190px

website:
  title: master_nb
  page-navigation: true
  navbar:
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    # `auto` lists a folder by file name: `*` its own pages, and `**` those of its folders too.
    contents:
      - text: "Overview"
        href: index.ipynb
      - section: "Part one: the method"
        collapsed: false
        contents:
          - auto: "1_method/*"
      - section: "Using it on your data"
        contents:
          - auto: "2_your_data/*"
      - section: "Beyond the paper"
        contents:
          - auto: "3_beyond_the_paper/*"
      - section: "Appendices"
        contents:
          - api.ipynb
          - auto: "4_appendices/*"
          - section: "Benchmarks"
            contents:
              - auto: "4_appendices/benchmarks/*"
      - section: "Internals"
        contents:
          - section: "model: the data"
            contents:
              - auto: "5_internals/model/**"
          - section: "io: the readers"
            contents:
              - auto: "5_internals/io/**"
          - section: "search: orders and proofs"
            contents:
              - auto: "5_internals/search/**"
          - section: "estimate: the methods"
            contents:
              - auto: "5_internals/estimate/**"
          - section: "assess: checks on the data"
            contents:
              - auto: "5_internals/assess/**"
          - section: "apps: command, plots, report"
            contents:
              - auto: "5_internals/apps/**"
          - section: "studies: simulation tools"
            contents:
              - auto: "5_internals/studies/**"
