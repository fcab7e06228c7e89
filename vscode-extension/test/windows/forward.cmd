@rem Wine's cmd /c misreads a quoted program with quoted arguments, and its `call` loses the status.
@%*
