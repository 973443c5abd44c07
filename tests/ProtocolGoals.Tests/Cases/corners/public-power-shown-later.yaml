# A power travels under cover before it is sent in clear.
protocol: public-power-shown-later
parties: {Dev: a, Srv: b}
fresh: {a: {x: rndx}, b: {s: text, y: rndx}}
messages:
  - a -> b: enc(g^x, a, ltk(a,b))
  - b -> a: g^y, enc(s, hash(g^(x*y)))
  - a -> b: g^x, hash(s)
goals:
  s: {if: 'Dev2(n,s=s,a=a,b=b) and Non(ltk(a,b))', then: 'exists m. Srv2(m,s=s)'}
