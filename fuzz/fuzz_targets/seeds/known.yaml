version: 1
failures:
  pmachine/ixa: A seed.
  mpp/add/a:
