package dev.scurry.vm.classfile;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * A class that overrides one method of its superclass. The objects that this method uses become
 * static final fields, which the JVM's compiler treats as constants.
 */
public final class ClassFile {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int JAVA_17 = 61;
  private static final Method LOOKUP = Reflection.jdkMethod(MethodHandles.class, "lookup");
  private static final Method CONSTANT = Reflection.method(ClassFile.class, "constant");

  final ConstantPool pool = new ConstantPool();

  private final String name;
  private final int self;
  private final Class<?> superclass;
  private final Method overridden;
  private final Assembler body;
  private final Assembler initializer = new Assembler(this);
  private final Bytes fields = new Bytes();
  private final List<Object> constants = new ArrayList<>();

  public ClassFile(String name, Method overridden) {
    this.name = name;
    self = pool.type(name);
    this.overridden = overridden;
    superclass = overridden.getDeclaringClass();
    body = new Assembler(this);
    body.addParameter(superclass);
    for (Class<?> type : overridden.getParameterTypes()) {
      body.addParameter(type);
    }
  }

  public Assembler body() {
    return body;
  }

  /** Called by a generated class, as it is initialized, for the value of a field. */
  public static Object constant(Lookup self, int index) throws IllegalAccessException {
    return MethodHandles.classData(self, "_", Object[].class)[index];
  }

  /** Loads the class, in the package of {@code host}, and makes an instance. */
  public Object instantiate(Lookup host) {
    try {
      // A hidden class is unloaded once nothing refers to it.
      return host.defineHiddenClassWithClassData(toBytes(), constants.toArray(), true)
          .lookupClass()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("can't load " + name, failure);
    }
  }

  /** The pool index of a new field that holds the object. */
  int constantField(Object value, Class<?> type) {
    String field = "constant" + constants.size();
    String descriptor = type.descriptorString();
    fields
        .u2(Modifier.STATIC | Modifier.FINAL)
        .u2(pool.text(field))
        .u2(pool.text(descriptor))
        .u2(0);
    int reference = pool.member(ConstantPool.FIELD, self, field, descriptor);
    initializer.call(LOOKUP).push(constants.size()).call(CONSTANT).cast(type);
    initializer.putStatic(reference);
    constants.add(value);
    return reference;
  }

  private byte[] toBytes() {
    Assembler constructor = new Assembler(this);
    constructor
        .load(constructor.addParameter(superclass))
        .callConstructor(superclass)
        .then(Plain.RETURN);
    initializer.then(Plain.RETURN);

    Bytes rest = new Bytes().u2(Modifier.PUBLIC | Modifier.FINAL);
    rest.u2(self).u2(pool.type(superclass)).u2(0);
    rest.u2(constants.size()).append(fields).u2(3);
    method(rest, Modifier.STATIC, "<clinit>", "()V", initializer);
    method(rest, Modifier.PUBLIC, "<init>", "()V", constructor);
    method(rest, Modifier.PUBLIC, overridden.getName(), Reflection.descriptor(overridden), body);

    Bytes file = new Bytes().u4(MAGIC).u2(0).u2(JAVA_17);
    pool.writeTo(file);
    return file.append(rest).u2(0).toArray();
  }

  private void method(Bytes file, int access, String method, String descriptor, Assembler code) {
    file.u2(access).u2(pool.text(method)).u2(pool.text(descriptor)).u2(1);
    attribute(file, "Code", code.toAttribute());
  }

  void attribute(Bytes owner, String attribute, Bytes content) {
    owner.u2(pool.text(attribute)).u4(content.size()).append(content);
  }
}
