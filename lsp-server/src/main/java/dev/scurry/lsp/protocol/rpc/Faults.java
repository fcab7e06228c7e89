package dev.scurry.lsp.protocol.rpc;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The error responses of the protocol, as exceptions that a handler can throw. */
public final class Faults {
  private Faults() {}

  public static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  public static ResponseErrorException invalidParams(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  /** Writes a fault of the server's own to standard error, which editors show as its log. */
  public static void log(String activity, Throwable fault) {
    System.err.println(describe(activity, fault));
    fault.printStackTrace(System.err);
  }

  static ResponseErrorException internal(String activity, Throwable fault) {
    return of(ResponseErrorCode.InternalError, describe(activity, fault));
  }

  private static String describe(String activity, Throwable fault) {
    return "Internal error in " + activity + ": " + fault;
  }
}
