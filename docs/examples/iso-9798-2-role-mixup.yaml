# Source: ISO/IEC 9798-2, two-pass mutual authentication, before its correction. The attack:
# D. Basin, C. Cremers and S. Meier, "Provably Repairing the ISO/IEC 9798 Standard for Entity
# Authentication", Journal of Computer Security 21(6), 2013.
#
# The names stop a message from being reflected to its sender, so each side knows that the
# other ran with it. But the two messages look alike and nothing links them: a first message
# passes for a second, and both parties can finish as initiators.
#
# Left out: the optional text fields, and checks of the timestamps ta and tb.
protocol: iso-9798-2-role-mixup
description: Two look-alike messages that can be swapped
parties: { Init: a, Resp: b }
fresh: { a: { ta: nonce }, b: { tb: nonce } }
messages:
  - a -> b: enc(ta, b, bltk(a, b))
  - b -> a: enc(tb, a, bltk(a, b))
standard: true
expect:
  Init.agreement.Resp: violated
  Init.injective-agreement.Resp: violated
  Init.ordering.Resp: violated
  Resp.agreement.Init: violated
  Resp.injective-agreement.Init: violated
  Resp.ordering.Init: violated
