;; A search that is wide and not deep, so that its skeletons are all of much the same size:
;; each of eight votes may have been cast by any of seven kinds of voter.
(defmacro (voter role kind)
  (defrole role (vars (seat text) (k skey)) (trace (send kind) (send (enc seat k)))))

(defprotocol ballot basic
  (defrole count
    (vars (s1 s2 s3 s4 s5 s6 s7 s8 text) (k skey))
    (trace (recv (enc s1 k)) (recv (enc s2 k)) (recv (enc s3 k)) (recv (enc s4 k))
      (recv (enc s5 k)) (recv (enc s6 k)) (recv (enc s7 k)) (recv (enc s8 k))))
  (voter v1 "1") (voter v2 "2") (voter v3 "3") (voter v4 "4") (voter v5 "5") (voter v6 "6") (voter v7 "7"))

(defskeleton ballot (vars (k skey)) (defstrand count 8 (k k)) (non-orig k))
