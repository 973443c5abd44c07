# Source: D. Denning and G. Sacco, "Timestamps in Key Distribution Protocols", CACM 24(8), 1981.
# The attack: M. Abadi and R. Needham, "Prudent Engineering Practice for Cryptographic
# Protocols", IEEE Trans. Software Engineering 22(1), 1996.
#
# a signs a key and a timestamp, but not the name of the recipient. A dishonest recipient can
# encrypt the signature again for b, and then shares with b a key that b believes to be a's.
#
# Left out: the certificates that a first fetches, and clocks.
protocol: denning-sacco-public-key
description: A signed key that its recipient can pass on
parties: { Init: a, Resp: b }
fresh: { a: { k: skey, t: text } }
messages:
  - a -> b: enc(a, sign(k, t, sk(a)), pk(b))
standard: true
expect:
  Resp.secrecy.k: violated
  Resp.secrecy.t: violated
  Resp.weak-agreement.Init: violated
  Resp.agreement.Init: violated
  Resp.injective-agreement.Init: violated
  Resp.ordering.Init: violated
