package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.field;
import static dev.scurry.vm.classfile.Reflection.method;

import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Vm;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Label;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Plain;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.fast.Operand;
import dev.scurry.vm.fast.Routine;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The routine that is being written: where it stands, and the ways on from there. */
final class Emitter {
  static final Field PC = field(Frame.class, "pc");

  final Vm vm;
  final Prototype function;
  final Feedback feedback;
  final Region region;
  final Assembler code;
  final Local self;
  final Local thread;
  final Local frame;
  final Local budget;

  /** Returns, when the frame is up to date already. */
  final Label exit = new Label();

  /** The instruction that is being translated. */
  int pc;

  /** The last instruction before which the frame was up to date. A miss goes back to it. */
  int restart;

  private final SortedMap<Integer, Label> labels = new TreeMap<>();
  private final SortedMap<Integer, Label> misses = new TreeMap<>();
  private int savedPosition = -1;

  Emitter(Vm vm, Prototype function, Feedback feedback, Region region, Assembler code) {
    this.vm = vm;
    this.function = function;
    this.feedback = feedback;
    this.region = region;
    this.code = code;
    self = code.parameter(0);
    thread = code.parameter(1);
    frame = code.parameter(2);
    budget = code.parameter(3);
  }

  long instruction() {
    return function.code[pc];
  }

  /** The bits of the types that the instruction has had there. */
  int seen(Operand operand) {
    return feedback.types(pc, operand.ordinal());
  }

  /** Where to go, with the frame up to date, to run that instruction next. */
  Label label(int target) {
    return feedback.isSeen(target) ? labelFor(target, labels) : miss(target, target);
  }

  /** Where to go if the current instruction can't be done here. */
  Label miss() {
    return miss(pc, restart);
  }

  /** Records the position, for a callee's stack trace or an allocation that fails. */
  void savePosition() {
    if (savedPosition != pc) {
      savedPosition = pc;
      code.load(frame).push(pc + 1).put(PC);
    }
  }

  /** Writes the code of every label that leads out of the routine. */
  void finish(LocalPool locals) {
    for (Map.Entry<Integer, Label> label : labels.entrySet()) {
      if (!region.contains(label.getKey())) {
        code.place(label.getValue()).load(frame).push(label.getKey()).put(PC).then(Plain.RETURN);
      }
    }
    Label handOver = new Label();
    Local which = code.newLocal(int.class);
    for (Map.Entry<Integer, Label> miss : misses.entrySet()) {
      code.place(miss.getValue()).push(miss.getKey()).store(which).jump(Test.ALWAYS, handOver);
    }
    code.place(handOver);
    locals.assumeFilled();
    locals.clear();
    code.load(thread).load(frame).load(which).call(method(Routine.class, "missed"));
    code.place(exit).then(Plain.RETURN);
  }

  private Label miss(int missed, int from) {
    return labelFor(Routine.miss(missed, from), misses);
  }

  private static Label labelFor(int key, Map<Integer, Label> labels) {
    Label label = labels.get(key);
    if (label == null) {
      label = new Label();
      labels.put(key, label);
    }
    return label;
  }
}
