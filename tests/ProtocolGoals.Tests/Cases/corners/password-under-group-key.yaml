# The verifier is sealed with a key that every member has.
protocol: password-under-group-key
parties: { C: a, S: b }
vars: { pw: text, net: name }
knows: { a: [pw, 'ltk(net, net)'], b: [pw, 'ltk(net, net)'] }
pen-non-orig: [pw]
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: enc(a, mac(a, b, net, nb, pw), ltk(net, net))
standard: true
