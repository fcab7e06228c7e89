// The default delegates: the methods that every value of a type has. None of these names is a global.

/** The methods of every table. A slot of the same name hides one. */
class __table {
    /**
     * Counts the slots, leaving out those of delegates.
     * @returns {integer}
     */
    function len();

    /**
     * Reads a slot, ignoring delegates and `_get`. Throws if there is no such slot.
     * @param {any} key
     * @returns {T}
     */
    function rawget(key);

    // dialects: 2.2 3.0 3.1
    /**
     * Sets or creates a slot, ignoring delegates and metamethods.
     * @param {any} key
     * @param {any} value
     */
    function rawset(key, value);

    // dialects: 3.2
    /**
     * Sets or creates a slot, ignoring delegates and metamethods. Returns the table.
     * @param {any} key
     * @param {any} value
     * @returns {this}
     */
    function rawset(key, value);

    /**
     * Removes a slot, ignoring `_delslot`. Returns its value, or null if there was none.
     * @param {any} key
     * @returns {T|null}
     */
    function rawdelete(key);

    /**
     * Tells whether the table itself has a slot, ignoring delegates and `_get`.
     * @param {any} key
     * @returns {bool}
     */
    function rawin(key);

    // dialects: 2.2 3.0 3.1
    /** Removes every slot. */
    function clear();

    // dialects: 3.2
    /**
     * Removes every slot. Returns the table.
     * @returns {this}
     */
    function clear();

    // dialects: 3.0 3.1 3.2
    /**
     * Sets the table that supplies missing slots and metamethods. Returns this table.
     * @param {table|null} delegate
     * @returns {this}
     */
    function setdelegate(delegate);

    // dialects: 3.0 3.1 3.2
    /**
     * Returns the table's delegate, or null if it has none.
     * @returns {table|null}
     */
    function getdelegate();

    // dialects: 3.2
    /**
     * Makes a table of the slots for which a function returns true.
     * @param {function(any, T): bool} keep takes a key and its value
     * @returns {this}
     */
    function filter(keep);

    // dialects: 3.2
    /**
     * Makes an array of a function's result for each slot.
     * @template U
     * @param {function(any, T): U} transform takes a key and its value
     * @returns {U[]}
     */
    function map(transform);

    // dialects: 3.2
    /**
     * Makes an array of the keys, in the order of `foreach`.
     * @returns {array}
     */
    function keys();

    // dialects: 3.2
    /**
     * Makes an array of the values, in the order of `foreach`.
     * @returns {T[]}
     */
    function values();

    /**
     * Returns a reference that does not keep this table alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the result of `_tostring`, or else the type and the address of this table as text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every array. */
class __array {
    /**
     * Counts the elements.
     * @returns {integer}
     */
    function len();

    // dialects: 2.2 3.0 3.1
    /**
     * Adds an element at the end.
     * @param {T} value
     */
    function append(value);

    // dialects: 3.2
    /**
     * Adds an element at the end. Returns the array.
     * @param {T} value
     * @returns {this}
     */
    function append(value);

    // dialects: 2.2 3.0 3.1
    /**
     * Adds an element at the end, as `append` does.
     * @param {T} value
     */
    function push(value);

    // dialects: 3.2
    /**
     * Adds an element at the end, as `append` does. Returns the array.
     * @param {T} value
     * @returns {this}
     */
    function push(value);

    // dialects: 2.2 3.0 3.1
    /**
     * Adds all the elements of another array at the end.
     * @param {T[]} other
     */
    function extend(other);

    // dialects: 3.2
    /**
     * Adds all the elements of another array at the end. Returns the array.
     * @param {T[]} other
     * @returns {this}
     */
    function extend(other);

    /**
     * Removes the last element and returns it. Throws if the array is empty.
     * @returns {T}
     */
    function pop();

    /**
     * Returns the last element. Throws if the array is empty.
     * @returns {T}
     */
    function top();

    // dialects: 2.2 3.0 3.1
    /**
     * Adds an element at an index from 0 to the length, moving the later ones up.
     * @param {integer} index
     * @param {T} value
     */
    function insert(index, value);

    // dialects: 3.2
    /**
     * Adds an element at an index from 0 to the length, moving the later ones up. Returns the
     * array.
     * @param {integer} index
     * @param {T} value
     * @returns {this}
     */
    function insert(index, value);

    /**
     * Removes the element at an index and returns it, moving the later ones down.
     * @param {integer} index
     * @returns {T}
     */
    function remove(index);

    // dialects: 2.2 3.0 3.1
    /**
     * Cuts the array to a size, or pads it with `fill`.
     * @param {integer} size
     * @param {T} fill
     */
    function resize(size, fill = null);

    // dialects: 3.2
    /**
     * Cuts the array to a size, or pads it with `fill`. Returns the array.
     * @param {integer} size
     * @param {T} fill
     * @returns {this}
     */
    function resize(size, fill = null);

    // dialects: 2.2 3.0 3.1
    /** Reverses the order of the elements in place. */
    function reverse();

    // dialects: 3.2
    /**
     * Reverses the order of the elements in place. Returns the array.
     * @returns {this}
     */
    function reverse();

    // dialects: 2.2 3.0 3.1
    /**
     * Sorts in place, in ascending order or by `compare(a, b)`, which returns a negative integer
     * if `a` goes first, a positive one if `b` does, and else 0. Equal elements may change places.
     * @param {function(T, T): integer} compare
     */
    function sort(compare = null);

    // dialects: 3.2
    /**
     * Sorts in place, in ascending order or by `compare(a, b)`, which returns a negative integer
     * if `a` goes first, a positive one if `b` does, and else 0. Equal elements may change places.
     * Returns the array.
     * @param {function(T, T): integer} compare
     * @returns {this}
     */
    function sort(compare = null);

    /**
     * Copies the elements from `start` up to, but without, `end`. A negative index counts from the
     * end.
     * @param {integer} start
     * @param {integer} end the length, if left out
     * @returns {T[]}
     */
    function slice(start = 0, end = null);

    // dialects: 2.2 3.0 3.1
    /** Removes every element. */
    function clear();

    // dialects: 3.2
    /**
     * Removes every element. Returns the array.
     * @returns {this}
     */
    function clear();

    // dialects: 3.0 3.1
    /**
     * Makes an array of a function's result for each element.
     * @template U
     * @param {function(T): U} transform takes an element
     * @returns {U[]}
     */
    function map(transform);

    // dialects: 3.2
    /**
     * Makes an array of a function's result for each element.
     * @template U
     * @param {function(T, integer): U} transform takes an element and, if it declares them, the index and the
     *     array
     * @returns {U[]}
     */
    function map(transform);

    // dialects: 3.0 3.1
    /**
     * Replaces each element with the result of `transform(element)`.
     * @param {function(T)} transform
     */
    function apply(transform);

    // dialects: 3.2
    /**
     * Replaces each element with the result of `transform(element)`. Returns the array.
     * @param {function(T)} transform
     * @returns {this}
     */
    function apply(transform);

    // dialects: 3.0 3.1
    /**
     * Folds the elements into one value, from the first on. Returns null for an empty array.
     * @param {function(T, T)} combine takes the result so far and the next element
     * @returns {any}
     */
    function reduce(combine);

    // dialects: 3.2
    /**
     * Folds the elements into one value, from the first on. Returns null for an empty array with
     * no initial value.
     * @param {function(any, T)} combine takes the result so far and the next element
     * @param {any} initial the value to start from; the first element, if left out
     * @returns {any}
     */
    function reduce(combine, initial = null);

    // dialects: 3.0 3.1 3.2
    /**
     * Makes an array of the elements for which a function returns true.
     * @param {function(integer, T): bool} keep takes the index first, then the element
     * @returns {T[]}
     */
    function filter(keep);

    // dialects: 3.0 3.1 3.2
    /**
     * Returns the index of the first element that equals a value, or null. Compare the result with
     * null, since index 0 counts as false.
     * @param {T} value
     * @returns {integer|null}
     */
    function find(value);

    /**
     * Returns a reference that does not keep this array alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this array as text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every string. Lengths and indexes count bytes. */
class __string {
    /**
     * Counts the bytes.
     * @returns {integer}
     */
    function len();

    /**
     * Returns the text from `start` up to, but without, `end`. A negative index counts from the
     * end.
     * @param {integer} start
     * @param {integer} end the length, if left out
     * @returns {string}
     */
    function slice(start = 0, end = null);

    /**
     * Returns the index at which a text first occurs, or null. Compare the result with null, since
     * index 0 counts as false.
     * @param {string} text
     * @param {integer} start
     * @returns {integer|null}
     */
    function find(text, start = 0);

    // dialects: 2.2 3.0
    /**
     * Returns a copy with the ASCII letters in lower case.
     * @returns {string}
     */
    function tolower();

    // dialects: 3.1 3.2
    /**
     * Returns a copy with the ASCII letters in lower case, or only those from `start` up to `end`.
     * @param {integer} start
     * @param {integer} end
     * @returns {string}
     */
    function tolower(start = 0, end = null);

    // dialects: 2.2 3.0
    /**
     * Returns a copy with the ASCII letters in upper case.
     * @returns {string}
     */
    function toupper();

    // dialects: 3.1 3.2
    /**
     * Returns a copy with the ASCII letters in upper case, or only those from `start` up to `end`.
     * @param {integer} start
     * @param {integer} end
     * @returns {string}
     */
    function toupper(start = 0, end = null);

    // dialects:
    /**
     * Returns a copy in which each byte that is no letter or digit is an underscore.
     * @returns {string}
     */
    function toalnum();

    // dialects: 2.2 3.0
    /**
     * Reads the integer that the string starts with. Throws if there is none.
     * @returns {integer}
     */
    function tointeger();

    // dialects: 3.1 3.2
    /**
     * Reads the integer that the string starts with. Throws if there is none.
     * @param {integer} radix
     * @returns {integer}
     */
    function tointeger(radix = 10);

    /**
     * Reads the number that the string starts with. Throws if there is none.
     * @returns {float}
     */
    function tofloat();

    /**
     * Returns the string itself.
     * @returns {string}
     */
    function tostring();

    /**
     * Returns a reference that does not keep this string alive.
     * @returns {weakref}
     */
    function weakref();
}

/** The methods of every integer, float and bool. */
class __number {
    /**
     * Converts to an integer, dropping any fraction. True is 1 and false is 0.
     * @returns {integer}
     */
    function tointeger();

    /**
     * Converts to a float. True is 1.0 and false is 0.0.
     * @returns {float}
     */
    function tofloat();

    /**
     * Writes the value as text. A float shows six significant digits.
     * @returns {string}
     */
    function tostring();

    /**
     * Returns the string of one byte that has this code.
     * @returns {string}
     */
    function tochar();

    /**
     * Returns the value itself, as only objects have weak references.
     * @returns {this}
     */
    function weakref();
}

/** The methods of every function. */
class __function {
    /**
     * Calls the function with a chosen `this` and the remaining arguments.
     * @param {any} environment the value of `this` in the call
     * @returns {any}
     */
    function call(environment, ...);

    /**
     * Calls the function as `call` does, but an error skips the error handler. It is still thrown.
     * @param {any} environment
     * @returns {any}
     */
    function pcall(environment, ...);

    /**
     * Calls the function with arguments taken from an array.
     * @param {array} arguments the value of `this`, then the arguments
     * @returns {any}
     */
    function acall(arguments);

    /**
     * Calls the function as `acall` does, but an error skips the error handler. It is still
     * thrown.
     * @param {array} arguments
     * @returns {any}
     */
    function pacall(arguments);

    /**
     * Returns a copy of the function whose `this` is always the given object. The copy does not
     * keep that object alive.
     * @param {table|class|instance} environment
     * @returns {this}
     */
    function bindenv(environment);

    /**
     * Describes the function and its parameters.
     * @returns {__functioninfos}
     */
    function getinfos();

    // dialects: 3.1 3.2
    /**
     * Returns the table in which this function looks for globals.
     * @returns {table}
     */
    function getroot();

    // dialects: 3.1 3.2
    /**
     * Sets the table in which this function looks for globals. Returns the function.
     * @param {table} root
     * @returns {this}
     */
    function setroot(root);

    /**
     * Returns a reference that does not keep this function alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this function as text.
     * @returns {string}
     */
    function tostring();
}

/** The description of a function. */
__functioninfos <- {
    /**
     * Whether the host supplies the function.
     * @type {bool}
     */
    native = false,

    /**
     * The name that the function was declared with.
     * @type {string|null}
     */
    name = null,

    /**
     * For a script function, the file that holds it.
     * @type {string}
     */
    src = "",

    /**
     * For a script function, the names of its parameters, from "this" on.
     * @type {string[]}
     */
    parameters = [],

    // dialects: 3.0 3.1 3.2
    /**
     * For a script function, the default values of its last parameters.
     * @type {array}
     */
    defparams = [],

    // dialects: 2.2
    /**
     * For a script function, whether it takes `...`.
     * @type {bool}
     */
    varargs = false,

    // dialects: 3.0 3.1 3.2
    /**
     * For a script function, 1 if it takes `...` and else 0.
     * @type {integer}
     */
    varargs = 0,

    /**
     * For a native function, how many arguments it takes, with `this`. A negative number is a
     * minimum, and 0 allows any.
     * @type {integer}
     */
    paramscheck = 0,

    /**
     * For a native function, the mask of types that each argument may have.
     * @type {integer[]|null}
     */
    typecheck = null,
}

/** The methods of every generator. */
class __generator {
    /**
     * Returns "suspended", "running" or "dead".
     * @returns {string}
     */
    function getstatus();

    /**
     * Returns a reference that does not keep this generator alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this generator as text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every thread. */
class __thread {
    /**
     * Starts the thread's function with these arguments. Returns what it passes to `suspend`, or
     * its result.
     * @returns {any}
     */
    function call(...);

    /**
     * Continues a suspended thread. Returns what it next passes to `suspend`, or its result.
     * @param {any} value what the pending `suspend` returns
     * @returns {any}
     */
    function wakeup(value = null);

    // dialects: 3.1 3.2
    /**
     * Continues a suspended thread by throwing an error from its pending `suspend`.
     * @param {any} error
     * @param {bool} propagate whether the error is thrown here too if the thread does not catch it
     * @returns {any}
     */
    function wakeupthrow(error, propagate = true);

    /**
     * Returns "idle", "running" or "suspended".
     * @returns {string}
     */
    function getstatus();

    // dialects: 3.0 3.1 3.2
    /**
     * Describes a frame of this thread's call stack, counted from its top.
     * @param {integer} level
     * @returns {__stackinfos|null}
     */
    function getstackinfos(level);

    /**
     * Returns a reference that does not keep this thread alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this thread as text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every class. */
class __class {
    /**
     * Makes an instance without calling the constructor.
     * @returns {instance}
     */
    function instance();

    // dialects: 3.0 3.1 3.2
    /**
     * Returns the class that this one extends, or null.
     * @returns {class|null}
     */
    function getbase();

    /**
     * Returns the attributes written between `</` and `/>`.
     * @param {any} member a member's name, or null for the class itself
     * @returns {table|null}
     */
    function getattributes(member);

    /**
     * Replaces attributes, and returns the old ones.
     * @param {any} member a member's name, or null for the class itself
     * @param {any} attributes
     * @returns {table|null}
     */
    function setattributes(member, attributes);

    /**
     * Tells whether the class has a member, its own or inherited.
     * @param {any} key
     * @returns {bool}
     */
    function rawin(key);

    // dialects: 3.0 3.1 3.2
    /**
     * Reads a member, ignoring metamethods. Throws if there is no such member.
     * @param {any} key
     * @returns {any}
     */
    function rawget(key);

    // dialects: 3.0 3.1
    /**
     * Sets or creates a member, ignoring metamethods.
     * @param {any} key
     * @param {any} value
     */
    function rawset(key, value);

    // dialects: 3.2
    /**
     * Sets or creates a member, ignoring metamethods. Returns the class.
     * @param {any} key
     * @param {any} value
     * @returns {this}
     */
    function rawset(key, value);

    // dialects: 3.0 3.1
    /**
     * Adds a member as a class body does, calling `_newmember` if there is one.
     * @param {any} key
     * @param {any} value
     * @param {table} attributes
     * @param {bool} isStatic
     */
    function newmember(key, value, attributes = null, isStatic = false);

    // dialects: 3.2
    /**
     * Adds a member as a class body does, calling `_newmember` if there is one. Returns the class.
     * @param {any} key
     * @param {any} value
     * @param {table} attributes
     * @param {bool} isStatic
     * @returns {this}
     */
    function newmember(key, value, attributes = null, isStatic = false);

    // dialects: 3.0 3.1
    /**
     * Adds a member as a class body does, ignoring `_newmember`.
     * @param {any} key
     * @param {any} value
     * @param {table} attributes
     * @param {bool} isStatic
     */
    function rawnewmember(key, value, attributes = null, isStatic = false);

    // dialects: 3.2
    /**
     * Adds a member as a class body does, ignoring `_newmember`. Returns the class.
     * @param {any} key
     * @param {any} value
     * @param {table} attributes
     * @param {bool} isStatic
     * @returns {this}
     */
    function rawnewmember(key, value, attributes = null, isStatic = false);

    /**
     * Returns a reference that does not keep this class alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this class as text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every instance of a class. */
class __instance {
    /**
     * Returns the class of this instance.
     * @returns {class}
     */
    function getclass();

    /**
     * Tells whether the instance has a member, ignoring `_get`.
     * @param {any} key
     * @returns {bool}
     */
    function rawin(key);

    // dialects: 3.0 3.1 3.2
    /**
     * Reads a member, ignoring `_get`. Throws if there is no such member.
     * @param {any} key
     * @returns {any}
     */
    function rawget(key);

    // dialects: 3.0 3.1
    /**
     * Sets a field that the class declares, ignoring `_set`.
     * @param {any} key
     * @param {any} value
     */
    function rawset(key, value);

    // dialects: 3.2
    /**
     * Sets a field that the class declares, ignoring `_set`. Returns the instance.
     * @param {any} key
     * @param {any} value
     * @returns {this}
     */
    function rawset(key, value);

    /**
     * Returns a reference that does not keep this instance alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the result of `_tostring`, or else the type and the address of this instance as
     * text.
     * @returns {string}
     */
    function tostring();
}

/** The methods of every weak reference. */
class __weakref {
    /**
     * Returns the object, or null if it has been freed.
     * @returns {any}
     */
    function ref();

    /**
     * Returns a reference that does not keep this reference alive.
     * @returns {weakref}
     */
    function weakref();

    /**
     * Returns the type and the address of this reference as text.
     * @returns {string}
     */
    function tostring();
}
