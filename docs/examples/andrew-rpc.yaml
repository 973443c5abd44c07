# Source: M. Satyanarayanan, "Integrating Security in a Large Distributed System", ACM TOCS 7(3),
# 1989. The flaw: M. Burrows, M. Abadi and R. Needham, "A Logic of Authentication", 1989.
#
# Three messages authenticate both sides. The fourth, with the new key, has nothing in it that
# a has seen before, so one from another run will do, and a can be made to use an old key.
#
# Left out: arithmetic (n + 1 is n with a tag), and taking a nonce for the key.
protocol: andrew-rpc
description: A handshake whose last message belongs to no run in particular
parties: { Init: a, Resp: b }
fresh: { a: { na: nonce }, b: { nb: nonce, k: skey, seq: nonce } }
messages: |
  1. a -> b : a, {na}ltk(a, b)
  2. b -> a : {"plus one", na, nb}ltk(a, b)
  3. a -> b : {"plus one", nb}ltk(a, b)
  4. b -> a : {k, seq}ltk(a, b)
standard: true
expect:
  Init.agreement.Resp: violated
  Init.injective-agreement.Resp: violated
  Init.ordering.Resp: violated
