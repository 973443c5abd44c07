# Source: our own, to show protocols that share keys.
#
# A user logs in by signing the server's challenge and name. Alone, this is secure. Beside
# signed-receipt it is not: the adversary mails the challenge to the user as a letter's number,
# and logs in with the receipt.
#
#   Import-Protocol -Example signed-login, signed-receipt | Join-Protocol | Test-SecurityGoal
#
# Left out: certificates. Everyone knows the right public key for each name.
protocol: signed-login
description: Secure alone, but broken when joined with signed-receipt
parties: { Server: b, User: a }
fresh: { b: { challenge: nonce } }
messages:
  - b -> a: b, challenge
  - a -> b: sign(challenge, b, sk(a))
goals:
  login:
    if: Server2(n, a = a, b = b, challenge = challenge) and Non(sk(a))
    then: exists m. User2(m, a = a, b = b, challenge = challenge)
