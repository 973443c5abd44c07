# A member can register another's fresh power as its static key.
protocol: ephemeral-as-static
parties: {User: a, Member: c, Server: s}
vars: {ss: rndx, sc: rndx}
fresh: {a: {x: rndx, m: text}, c: {post: text}}
knows: {a: [g^ss], c: [sc, g^ss], s: [ss, g^sc]}
messages:
  - a -> s: g^x, enc(m, hash(g^(x*ss), g^x, g^ss))
  - c -> s: enc(post, hash(g^(sc*ss), g^sc, g^ss))
  - s -> c: post
standard: true
