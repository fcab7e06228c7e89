package dev.scurry.api;

import dev.scurry.runtime.Member;
import dev.scurry.runtime.SqClass;

/**
 * The place of a member in a class, its subclasses and their instances, which saves looking up its
 * name each time.
 *
 * @see ClassOps#getMemberHandle
 */
public final class MemberHandle {
  final SqClass owner;
  final Member member;

  MemberHandle(SqClass owner, Member member) {
    this.owner = owner;
    this.member = member;
  }
}
