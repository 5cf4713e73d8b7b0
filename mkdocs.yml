site_name: mss-multi
site_dir: build/site
strict: true
use_directory_urls: false
theme: readthedocs
hooks: [.ci/site_hooks.py]  # finds the pages, and orders them as the README does
watch: [README.md]

validation:
  omitted_files: ignore
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.superfences
  - toc:  # the same anchors as on GitHub
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

extra_javascript:
  - https://cdnjs.cloudflare.com/ajax/libs/mathjax/3.2.2/es5/tex-mml-chtml.min.js
