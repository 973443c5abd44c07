# Source: our own, to show protocols that share keys.
#
# signed-login with a tag that says what the signature is for. A receipt no longer passes for it.
#
#   Import-Protocol -Example signed-*-tagged | Join-Protocol | Test-SecurityGoal
#
# Left out: certificates. Everyone knows the right public key for each name.
protocol: signed-login-tagged
description: A login that stays secure when joined with signed-receipt-tagged
parties: { Server: b, User: a }
fresh: { b: { challenge: nonce } }
messages:
  - b -> a: b, challenge
  - a -> b: sign("login", challenge, b, sk(a))
goals:
  login:
    if: Server2(n, a = a, b = b, challenge = challenge) and Non(sk(a))
    then: exists m. User2(m, a = a, b = b, challenge = challenge)
