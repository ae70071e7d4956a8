jobs:
  test:
    steps:
      - run: npx jest --ci --testPathPatterns=unit
      - run: make test ARGS=--testPathPattern=api
