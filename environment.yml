# For conda: conda env create -f environment.yml
# notebooks/run.py reads the same list when it sets up its own Python environment.
name: chebmesh
channels:
  - conda-forge
dependencies:
  - openjdk>=17
  - maven>=3.8
  - python>=3.10
  - jupyterlab>=4.2
  - nbconvert>=7.16
  - beautifulsoup4>=4.13
  - markdown-it-py>=4.1
  - linkify-it-py>=2
  - plotly>=6.2
