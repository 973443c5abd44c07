# A public key travels under cover before it is sent in clear.
protocol: public-half-shown-later
parties: {Dev: a, Srv: b}
fresh: {a: {k: akey}, b: {s: text}}
messages:
  - a -> b: enc(k, a, ltk(a,b))
  - b -> a: enc(s, k)
  - a -> b: k, hash(s)
goals:
  s: {if: 'Dev3(n,s=s,a=a,b=b) and Non(ltk(a,b))', then: 'exists m. Srv2(m,s=s)'}
