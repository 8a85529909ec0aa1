packages:
  - packages/*
  - e2e
  - examples
