# The server opens a sealed text for whoever has a password, and a dishonest client has its own.
protocol: vault
parties: { Client: a, Server: s }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
accept: [GuessablePassword]
fresh: { a: { m: text } }
messages:
  - a -> s: enc(m, pk(s)), enc(a, s, pw)
  - s -> a: enc(m, pw)
