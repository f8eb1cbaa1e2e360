packages:
  - packages/*
  - apps/*
  - internal/*
  - tooling/*

catalog:
  "@playwright/test": 1.66.1
  fast-check: ^4.3.0
  vitest: 4.1.12

overrides:
  # Vite 8 cannot parse standard decorators.
  vite: 7.3.8
  # 5.1 needs Node 22.
  knip>strip-json-comments: 5.0.3

engineStrict: true
onlyBuiltDependencies: [esbuild]
ignoredBuiltDependencies:
  ["@fortawesome/fontawesome-free", "@vaadin/vaadin-usage-statistics", admin-lte, bcrypt, core-js, es5-ext]
shellEmulator: true
updateNotifier: false
