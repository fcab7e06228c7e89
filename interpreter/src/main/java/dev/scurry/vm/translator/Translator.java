package dev.scurry.vm.translator;

import static dev.scurry.vm.classfile.Reflection.method;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Feedback;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Type;
import dev.scurry.vm.Vm;
import dev.scurry.vm.classfile.Assembler;
import dev.scurry.vm.classfile.ClassFile;
import dev.scurry.vm.classfile.Label;
import dev.scurry.vm.classfile.Local;
import dev.scurry.vm.classfile.Test;
import dev.scurry.vm.debug.Trail;
import dev.scurry.vm.fast.Routine;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns what was seen to run of a function into {@link Routine}s, a {@link Region} at a time. */
public final class Translator {
  /** HotSpot never compiles a method of over 8,000 bytes. */
  private static final int MAX_METHOD_BYTES = 7000;

  private static final int MAX_INSTRUCTIONS = 120;

  private final ClassFile file =
      new ClassFile(Routine.class.getName() + "$Translated", method(Routine.class, "run"));
  private final Assembler code = file.body();
  private final Prototype function;
  private final Feedback feedback;
  private final Emitter emitter;
  private final FastPaths fastPaths;

  /** Where the routine can start. */
  private final SortedMap<Integer, Label> entries = new TreeMap<>();

  private final BitSet jumpTargets = new BitSet();

  private Translator(Vm vm, Prototype function, Feedback feedback, Region region) {
    this.function = function;
    this.feedback = feedback;
    emitter = new Emitter(vm, function, feedback, region, code);
    fastPaths = new FastPaths(emitter);
  }

  /** Replaces the function's routines. */
  public static void translate(Prototype function, Feedback feedback, Vm vm) {
    function.discardTranslations();
    int length = MAX_INSTRUCTIONS;
    for (int start = 0; start < function.code.length; ) {
      Region region = Region.from(start, function.code, feedback, length);
      Translator translator = new Translator(vm, function, feedback, region);
      translator.emit();
      if (translator.code.size() > MAX_METHOD_BYTES && length > 1) {
        length = length * 3 / 4;
      } else {
        Routine routine = (Routine) translator.file.instantiate(Routine.home());
        function.addTranslation(routine, translator.entries.keySet());
        start = region.end();
      }
    }
  }

  private void emit() {
    findJoins();
    code.load(emitter.frame).get(Emitter.PC).select(entries, emitter.exit);
    boolean fallsThrough = false;
    for (int pc = emitter.region.start(); pc <= emitter.region.end(); pc++) {
      emitter.pc = pc;
      boolean isHere = emitter.region.contains(pc) && feedback.isSeen(pc);
      boolean isJoin = jumpTargets.get(pc) || entries.containsKey(pc);
      if (fallsThrough && (!isHere || isJoin)) {
        fastPaths.registers.writeBefore();
        if (!isHere) {
          code.jump(Test.ALWAYS, pc < function.code.length ? emitter.label(pc) : emitter.exit);
        }
      }
      if (isHere && isJoin) {
        fastPaths.registers.forgetAll();
        emitter.restart = pc;
        code.place(emitter.label(pc));
      }
      if (jumpTargets.get(pc)) {
        fastPaths.locals.assumeFilled();
      }
      fallsThrough = isHere && (fallsThrough || isJoin) && emitInstruction();
    }
    emitter.finish(fastPaths.locals);
  }

  /** Returns whether the next instruction can follow it. */
  private boolean emitInstruction() {
    if (emitter.vm.translations.keepsPositions) {
      emitter.savePosition();
    }
    leaveTrail();
    boolean isFast = !feedback.keepsFailing(emitter.pc) && fastPaths.emit();
    if (!isFast) {
      emitGeneral();
    }
    fastPaths.registers.endInstruction();
    int opcode = Op.opcode(emitter.instruction());
    return !isFast
        || !(opcode == Op.JUMP || opcode == Op.LOOP || opcode == Op.RETURN || opcode == Op.YIELD);
  }

  private void emitGeneral() {
    fastPaths.registers.writeBefore();
    fastPaths.registers.forgetAll();
    fastPaths.locals.clear();
    code.load(emitter.self).load(emitter.thread).load(emitter.frame).load(emitter.budget);
    code.push(emitter.pc).call(method(Routine.class, "execute"));
    Local position = fastPaths.locals.pop(int.class);
    if (Op.isJump(emitter.instruction())) {
      int target = Op.c(emitter.instruction());
      code.load(position).push(target).jump(Test.EQUAL_INTS, emitter.label(target));
    }
    code.load(position).push(emitter.pc + 1).jump(Test.UNEQUAL_INTS, emitter.exit);
  }

  /** Emits what {@code Trail.pass} does, as far as the instruction is marked for it. */
  private void leaveTrail() {
    int pc = emitter.pc;
    int mark = function.marks == null ? 0 : function.marks[pc];
    if (mark != 0) {
      fastPaths.registers.writeBefore();
    }
    if ((mark & Trail.GUARDED) != 0) {
      code.load(emitter.thread).load(emitter.frame).push(pc).call(method(Trail.class, "isAlert"));
      code.jump(Test.TRUE, emitter.miss());
    }
    if ((mark & ~Trail.GUARDED) != 0 && (function.code[pc] & Prototype.ARMED) == 0) {
      String stamp = (mark & Trail.LINE) != 0 ? "stamp" : "stampLoopHead";
      code.load(emitter.frame).push(pc).call(method(Trail.class, stamp));
    }
  }

  private void findJoins() {
    for (int pc = 0; pc < function.code.length; pc++) {
      long instruction = function.code[pc];
      if (pc == emitter.region.start() || function.isHandlerStart(pc) || comesBackAfter(pc - 1)) {
        addEntry(pc);
      }
      if (Op.isJump(instruction) && feedback.isSeen(pc)) {
        jumpTargets.set(Op.c(instruction));
        if (Op.operation(instruction) == Op.LOOP || !emitter.region.contains(pc)) {
          addEntry(Op.c(instruction));
        }
      }
    }
  }

  /** Whether the instruction can leave the frame waiting. */
  private boolean comesBackAfter(int pc) {
    if (pc < 0 || !emitter.region.contains(pc)) {
      return false;
    }
    return switch (Op.operation(function.code[pc])) {
      case Op.CALL, Op.TAIL_CALL -> CallPaths.fastBuiltIn(emitter, pc) == null;
      case Op.NEXT -> (feedback.types(pc, 0) & Type.GENERATOR.bit()) != 0;
      case Op.RESUME, Op.YIELD -> true;
      default -> false;
    };
  }

  private void addEntry(int pc) {
    if (emitter.region.contains(pc) && feedback.isSeen(pc)) {
      entries.put(pc, emitter.label(pc));
    }
  }
}
