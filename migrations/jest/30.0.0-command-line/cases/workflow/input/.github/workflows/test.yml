jobs:
  test:
    steps:
      - run: npx jest --ci --testPathPattern=unit
      - run: make test ARGS=--testPathPattern=api
