# Everyone knows a variable of sort tag.
protocol: tag-variable
parties: {Client: a, Server: s}
vars: {suite: tag}
fresh: {a: {m: text}}
messages:
  - a -> s: suite, enc(m, pk(s))
standard: true
