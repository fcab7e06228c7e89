package dev.scurry.stdlib.globals;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.List;

/** The tables that describe a call or a function. The order of the puts shows in their order. */
public final class Infos {
  private static final SqString UNKNOWN = SqString.of("unknown");

  private Infos() {}

  /** What {@code getstackinfos} returns. */
  public static Object ofCall(SqThread thread, long level) {
    Frame frame = thread.frameAt(level);
    if (frame == null) {
      return Null.NULL;
    }
    Vm vm = thread.vm;
    SqString name = frame.function().name();
    Table infos = vm.newTable();
    Table locals = vm.newTable();
    infos.put(vm.name("func"), name == null ? UNKNOWN : name);
    if (frame.function() instanceof Closure closure) {
      infos.put(vm.name("src"), frame.statement().text().name);
      infos.put(vm.name("line"), (long) frame.statementLine());
      putVariables(locals, frame, closure);
    } else {
      infos.put(vm.name("src"), SqString.of("NATIVE"));
      infos.put(vm.name("line"), -1L);
    }
    infos.put(vm.name("locals"), locals);
    return infos;
  }

  /** What {@code getinfos} returns. */
  public static Table ofFunction(Vm vm, SqFunction function) {
    SqString name = function.name();
    Table infos = vm.newTable();
    infos.put(vm.name("native"), function instanceof NativeFunction);
    infos.put(vm.name("name"), name == null ? Null.NULL : name);
    if (function instanceof Closure closure) {
      describe(vm, closure, infos);
    } else {
      describe(vm, ((NativeFunction) function).check, infos);
    }
    return infos;
  }

  /** As in C, the innermost local comes first, so one that it hides takes its slot. */
  private static void putVariables(Table table, Frame frame, Closure closure) {
    List<String> captured = closure.prototype.debug.capturedNames();
    for (int i = 0; i < captured.size(); i++) {
      table.put(SqString.of(captured.get(i)), closure.captured[i].get());
    }
    List<DebugInfo.Local> locals = frame.locals();
    for (int i = locals.size() - 1; i >= 0; i--) {
      table.put(SqString.of(locals.get(i).name()), frame.get(locals.get(i)));
    }
  }

  private static void describe(Vm vm, Closure closure, Table infos) {
    Signature signature = closure.prototype.signature;
    boolean isDetailed = vm.has(Quirk.DETAILED_FUNCTION_INFOS);
    SqArray parameters = SqArray.wrap(new Object[] {SqString.of("this")});
    for (String parameter : signature.parameters()) {
      parameters.append(SqString.of(parameter));
    }
    if (signature.isVariadic()) {
      if (isDetailed) {
        parameters.append(SqString.of("vargv"));
      }
      parameters.append(SqString.of("..."));
    }
    infos.put(
        vm.name("src"),
        closure.prototype.chunk.locate(closure.prototype.debug.start()).text().name);
    infos.put(vm.name("parameters"), parameters);
    if (isDetailed) {
      infos.put(vm.name("varargs"), signature.isVariadic() ? 1L : 0L);
      infos.put(vm.name("defparams"), SqArray.wrap(closure.defaults.clone()));
    } else {
      infos.put(vm.name("varargs"), signature.isVariadic());
    }
  }

  private static void describe(Vm vm, ParameterCheck check, Table infos) {
    SqArray masks = new SqArray(check.masks().length);
    for (int mask : check.masks()) {
      masks.append((long) mask);
    }
    infos.put(vm.name("paramscheck"), (long) check.count());
    infos.put(vm.name("typecheck"), masks.size() == 0 ? Null.NULL : masks);
  }
}
