package dev.scurry.vm;

import static dev.scurry.vm.classfile.Members.field;
import static dev.scurry.vm.classfile.Members.method;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.Assembler.Label;
import dev.scurry.vm.classfile.Assembler.Local;
import dev.scurry.vm.classfile.Assembler.Test;
import dev.scurry.vm.classfile.ClassFile;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns a hot {@link Region} into a JVM class, which HotSpot then compiles like any other. It adds
 * no semantics: an instruction becomes a call of its fast path, if {@link FastPaths} has one, and a
 * call of {@link Instructions} for when that misses. What it saves is the decoding and dispatch.
 */
final class Translator {
  /** HotSpot never compiles a longer method. */
  private static final int MAX_METHOD_BYTES = 8000;

  static final int MAX_INSTRUCTIONS = 120;

  private static final Field PC = field(Frame.class, "pc");
  private static final Method RUN = method(Routine.class, "run");
  private static final Method EXECUTE = method(Routine.class, "execute");

  /** Where a fast path gives up, and the registers that the general code would find out of date. */
  private record Miss(int pc, Label label, List<Integer> unwritten) {}

  final Prototype prototype;
  final Numbers numbers;
  final Assembler code;
  final Local self;
  final Local thread;
  final Local frame;
  final Local budget;
  final RegisterLocals registers;

  /** Where the frame stands after other code has run an instruction for it. */
  final Local position;

  private final boolean keepsPositions;
  private final Region region;
  private final ClassFile file;
  private final Label exit = new Label();

  /** The label of each instruction in the region, and of each one outside that it jumps to. */
  private final SortedMap<Integer, Label> labels = new TreeMap<>();

  private Translator(Prototype prototype, Vm vm, Region region) {
    numbers = vm.numbers;
    keepsPositions = vm.translations.keepsPositions;
    this.prototype = prototype;
    this.region = region;
    file = new ClassFile(Routine.class.getName() + "$Translated", RUN);
    code = file.body();
    self = code.parameter(0);
    thread = code.parameter(1);
    frame = code.parameter(2);
    budget = code.parameter(3);
    registers = new RegisterLocals(code, thread, frame, prototype, region);
    position = code.load(frame).get(PC).declare(int.class);
  }

  /** Gives the function a routine that can start at {@code pc}. */
  static void translate(Prototype prototype, Vm vm, int pc) {
    for (int length = MAX_INSTRUCTIONS; ; length = length * 2 / 3) {
      Translator translator =
          new Translator(prototype, vm, Region.around(prototype.code, pc, length));
      SortedMap<Integer, Label> entries = translator.entries(pc);
      translator.emit(entries);
      if (translator.code.size() <= MAX_METHOD_BYTES) {
        Routine routine = (Routine) translator.file.instantiate(MethodHandles.lookup());
        prototype.addTranslation(routine, entries.keySet());
        return;
      }
    }
  }

  Label label(int pc) {
    Label label = labels.get(pc);
    if (label == null) {
      label = new Label();
      labels.put(pc, label);
    }
    return label;
  }

  /**
   * Records the position, for the sake of a callee's stack trace or of an allocation that fails.
   */
  void savePosition(int next) {
    code.load(frame).push(next).put(PC);
  }

  /** Goes on after an instruction that other code ran, if {@link #position} is as expected. */
  void rejoin(int pc) {
    long instruction = prototype.code[pc];
    registers.refresh(instruction);
    if (Op.isJump(instruction)) {
      int target = Op.c(instruction);
      code.load(position).push(target).jump(Test.EQUAL_INTS, label(target));
    }
    code.load(position).push(pc + 1).jump(Test.UNEQUAL_INTS, exit);
  }

  private SortedMap<Integer, Label> entries(int hot) {
    SortedMap<Integer, Label> entries = new TreeMap<>();
    entries.put(hot, label(hot));
    for (int pc = region.start(); pc < region.end(); pc++) {
      if (pc == region.start() || Region.isEntry(prototype, pc)) {
        entries.put(pc, label(pc));
      }
      int target = Op.c(prototype.code[pc]);
      if (Op.operation(prototype.code[pc]) == Op.LOOP && region.contains(target)) {
        entries.put(target, label(target));
      }
    }
    return entries;
  }

  private void emit(SortedMap<Integer, Label> entries) {
    FastPaths fastPaths = new FastPaths(this);
    List<Miss> misses = new ArrayList<>();
    List<Miss> alerts = new ArrayList<>();
    code.load(position).select(entries, exit);
    for (int pc = region.start(); pc < region.end(); pc++) {
      code.place(label(pc));
      Miss miss = new Miss(pc, new Label(), registers.advanceTo(pc));
      if (keepsPositions) {
        savePosition(pc + 1);
      }
      leaveTrail(miss, alerts);
      if (!fastPaths.emit(pc, miss.label)) {
        general(pc);
      } else if (miss.label.isUsed()) {
        misses.add(miss);
      }
    }
    code.place(new Label());
    code.jump(Test.ALWAYS, label(region.end()));
    for (Miss alert : alerts) {
      code.place(alert.label);
      registers.write(alert.unwritten);
      code.load(thread).load(frame).push(alert.pc).call(method(Trail.class, "pass"));
      general(alert.pc);
      code.jump(Test.ALWAYS, label(alert.pc + 1));
    }
    for (Miss miss : misses) {
      code.place(miss.label);
      registers.write(miss.unwritten);
      general(miss.pc);
      code.jump(Test.ALWAYS, label(miss.pc + 1));
    }
    for (var label : labels.entrySet()) {
      if (!region.contains(label.getKey())) {
        code.place(label.getValue());
        savePosition(label.getKey());
        code.exit();
      }
    }
    code.place(exit);
    code.exit();
  }

  /** Emits what {@link Trail#pass} does, as far as the instruction is marked for it. */
  private void leaveTrail(Miss at, List<Miss> alerts) {
    int mark = prototype.marks == null ? 0 : prototype.marks[at.pc];
    if ((mark & Trail.GUARDED) != 0) {
      Miss alert = new Miss(at.pc, new Label(), at.unwritten);
      alerts.add(alert);
      code.load(thread).load(frame).push(at.pc).call(method(Trail.class, "isAlert"));
      code.jump(Test.TRUE, alert.label);
    }
    if ((mark & ~Trail.GUARDED) != 0 && (prototype.code[at.pc] & Prototype.ARMED) == 0) {
      String stamp = (mark & Trail.LINE) != 0 ? "stamp" : "stampLoopHead";
      code.load(frame).push(at.pc).call(method(Trail.class, stamp));
    }
  }

  private void general(int pc) {
    code.load(self).load(thread).load(frame).load(budget).push(pc).call(EXECUTE).store(position);
    rejoin(pc);
  }
}
