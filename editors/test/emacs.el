;;; Run by editors/test/run in a copy of testdata/editors.  -*- lexical-binding: t -*-

(require 'ert)
(require 'eglot)
(require 'dap-mode)

(defun scurry-test-eventually (what condition)
  "Serve subprocesses until CONDITION holds, or fail for want of WHAT."
  (let ((deadline (+ (float-time) 120)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (ert-fail (concat "gave up waiting for " what)))
      (accept-process-output nil 0.1))))

(defun scurry-test-stopped-at (line)
  "Wait until dap-mode shows the program stopped at LINE."
  (scurry-test-eventually
   (format "a stop at line %d" line)
   (lambda ()
     (when-let* ((session (dap--cur-session))
                 (frame (dap--debug-session-active-frame session)))
       (= (gethash "line" frame) line)))))

(ert-deftest dap-mode-stops-at-a-breakpoint-and-steps ()
  (with-current-buffer (find-file "main.nut")
    (forward-line 4)
    (dap-breakpoint-add)
    (dap-debug (cdr (assoc "Squirrel: run the open file" dap-debug-template-configurations)))
    (scurry-test-stopped-at 5)
    (dap-next (dap--cur-session))
    (scurry-test-stopped-at 6)
    (dap-step-in (dap--cur-session))
    (scurry-test-stopped-at 9)
    (dap-disconnect (dap--cur-session))))

(ert-deftest eglot-completes-a-member-from-another-file ()
  (with-current-buffer (find-file "main.nut")
    (let ((eglot-sync-connect t)
          (eglot-connect-timeout 120))
      (apply #'eglot (eglot--guess-contact)))
    (goto-char (point-max))
    (insert "wallet.")
    (scurry-test-eventually
     "deposit to be offered"
     (lambda ()
       (eglot--signal-textDocument/didChange)
       (member "deposit" (all-completions "" (nth 2 (eglot-completion-at-point))))))))
