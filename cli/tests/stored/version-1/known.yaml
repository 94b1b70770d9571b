version: 1
failures:
  pmachine/neg/one-step: A case, with a reason.
  pmachine/errata/neg-sign:
