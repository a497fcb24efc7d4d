;;; emacs.el --- with the manual's set-up: fix, add a word, type a slip, and save  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(require 'cl-lib)

(load (expand-file-name "set-up.el"))
(setq eglot-confirm-server-initiated-edits nil
      eglot-sync-connect t
      eglot-connect-timeout 60)

(find-file "page.html")
(run-hooks 'post-command-hook)
(when (or (eglot-managed-p) (string-match-p "spellsense" (format "%s" (eglot--lookup-mode major-mode))))
  (error "HTML was taken from its own server"))
(find-file "trip.txt")
(run-hooks 'post-command-hook)

(defun spellsense-findings (count)
  "Wait until there are COUNT findings, and return them in order."
  (eglot--signal-textDocument/didChange)
  (cl-loop repeat 300
           do (accept-process-output nil 0.1) (flymake-start)
           when (= (length (flymake-diagnostics)) count)
           return (sort (flymake-diagnostics) (lambda (a b) (< (flymake-diagnostic-beg a) (flymake-diagnostic-beg b))))
           finally (error "Expected %d findings, not %d" count (length (flymake-diagnostics)))))

(cl-loop for title in '("Change" "Change" "Add to workspace words")
         for count downfrom 3
         do (let ((finding (car (spellsense-findings count)))
                  (wanted title)
                  ;; As if by keyboard: a batch run otherwise asks for a pop-up menu.
                  (last-nonmenu-event t))
              (cl-letf (((symbol-function 'completing-read)
                         (lambda (_prompt items &rest _)
                           (car (cl-find-if (lambda (item) (string-prefix-p wanted (car item))) items)))))
                (eglot-code-actions (flymake-diagnostic-beg finding) (flymake-diagnostic-end finding) nil t))))
(spellsense-findings 0)

(goto-char (point-max))
(mapc #'insert "That is neccessary to know.\n")
(eglot--signal-textDocument/didChange)
(cl-loop repeat 300
         until (string-match-p "necessary" (buffer-string))
         do (accept-process-output nil 0.1))
(save-buffer)
