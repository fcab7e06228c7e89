package dev.scurry.lsp.types.summary;

/** A kind of fact. Each fact has a key to find it by, a token, and for some kinds a detail. */
public enum Relation {
  /**
   * Key: a slot made on {@code this} or the root table, or a constant. Detail: {@link #CONSTANT},
   * {@link #ROOTED} or nothing.
   */
  GLOBAL,
  /** Key: {@link #ANY}. Detail: a slot made on {@code this}. */
  OWN,
  /** Key: a member of a table, class or enum literal. */
  MEMBER,
  /** Key: {@code name} in {@code receiver.name <- value}. Detail: the receiver's name. */
  ADDED,
  /**
   * Key: the name of a receiver that gains a slot, an element or a delegate. Detail: the slot, or
   * one of the marks below. The token is the slot's name, or what stands for the receiver.
   */
  MUTATED,
  /**
   * Key: {@code name} in {@code name = value} or {@code receiver.name += value}. Detail: the
   * operator.
   */
  ASSIGNED,
  /**
   * Key: the name of a function that is called. Detail: the stem of a path that it may be given.
   */
  CALLED,
  /** Key: the name of a receiver. Detail: the member that is used on it. */
  USED,
  /** Key: the name of a value that is stored in a local. Detail: the local. */
  LOCAL_ALIAS,
  /** Key: the name of a value that is stored in a slot. Detail: the slot. */
  SLOT_ALIAS,
  /** Key: the name of an argument. Detail: the name of the function. */
  PASSED,
  /**
   * Key: the name of a value that is stored or returned, or a string that could be a name. With the
   * detail {@link #COMPUTED}, it is the value's slots that are, whatever their names.
   */
  HANDED,
  /** Key: {@link #ANY}. The token is the key by which a loop copies. Detail: the target's name. */
  COPIED,
  /**
   * Key: the name of a base class, a script or a delegate, as the token writes it. Detail: {@link
   * #DELEGATE} or nothing.
   */
  EXTENDED,
  /** Key: {@code name} in {@code "name" in value}. */
  TESTED,
  /** Key: a name that is used alone or after {@code ::}. */
  BARE,
  /** Key: the name of a local or parameter, where it is declared. */
  LOCAL;

  public static final String ANY = "";

  /** The detail of a write with a computed key. */
  public static final String COMPUTED = "[]";

  /** The detail of a call such as {@code append}. */
  public static final String ELEMENT = "()";

  /** The detail of a change of delegate. */
  public static final String DELEGATE = ":";

  public static final String CONSTANT = "const";

  /** The detail of a global that is written with {@code ::}. */
  public static final String ROOTED = "::";

  /** The detail of a name that is handed on as a string. */
  public static final String QUOTED = "\"";

  public static boolean isMark(String detail) {
    return detail.equals(COMPUTED) || detail.equals(ELEMENT) || detail.equals(DELEGATE);
  }
}
