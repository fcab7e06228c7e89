package dev.scurry.api;

import dev.scurry.report.ValueText;
import dev.scurry.runtime.SqArray;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A Squirrel array as a Java list. */
final class ArrayView extends AbstractList<@Nullable Object> implements RandomAccess {
  final HostedMachine owner;
  final SqArray array;

  ArrayView(HostedMachine owner, SqArray array) {
    this.owner = owner;
    this.array = array;
  }

  @Override
  public int size() {
    return array.size();
  }

  @Override
  public @Nullable Object get(int index) {
    owner.vm.occupancy.checkFree();
    return owner.conversions.toJava(array.get(Objects.checkIndex(index, size())));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    Object previous = get(index);
    edit(() -> array.set(index, owner.conversions.toSquirrel(element)));
    return previous;
  }

  @Override
  public void add(int index, @Nullable Object element) {
    edit(
        () ->
            array.insert(
                Objects.checkIndex(index, size() + 1), owner.conversions.toSquirrel(element)));
    modCount++;
  }

  @Override
  public @Nullable Object remove(int index) {
    Object removed = get(index);
    edit(() -> array.remove(index));
    modCount++;
    return removed;
  }

  /** The inherited one would never end for an array that contains itself. */
  @Override
  public String toString() {
    return ValueText.oneLine(array);
  }

  private void edit(Runnable change) {
    owner.edit(
        () -> {
          change.run();
          return array;
        });
  }
}
