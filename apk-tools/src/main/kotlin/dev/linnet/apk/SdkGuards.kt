package dev.linnet.apk

import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.AbstractInsnNode
import org.objectweb.asm.tree.FieldInsnNode
import org.objectweb.asm.tree.IntInsnNode
import org.objectweb.asm.tree.JumpInsnNode
import org.objectweb.asm.tree.LookupSwitchInsnNode
import org.objectweb.asm.tree.MethodNode
import org.objectweb.asm.tree.TableSwitchInsnNode

/** The lowest API level on which each instruction can run, given the comparisons of `SDK_INT` on the ways to it. */
fun lowestLevels(method: MethodNode, entryLevel: Int): Map<AbstractInsnNode, Int> {
    val code = method.instructions
    val levels = HashMap<AbstractInsnNode, Int>()
    val pending = ArrayDeque<AbstractInsnNode>()

    fun reach(instruction: AbstractInsnNode?, level: Int) {
        if (instruction == null || level >= (levels[instruction] ?: Int.MAX_VALUE)) return
        levels[instruction] = level
        pending += instruction
    }

    reach(code.first, entryLevel)
    while (pending.isNotEmpty()) {
        val instruction = pending.removeLast()
        val level = levels.getValue(instruction)
        method.tryCatchBlocks
            .filter { code.indexOf(instruction) in code.indexOf(it.start) until code.indexOf(it.end) }
            .forEach { reach(it.handler, level) }
        when (instruction) {
            is JumpInsnNode -> {
                val (ifTaken, ifNot) = levelsProvedBy(instruction)
                reach(instruction.label, maxOf(level, ifTaken))
                if (instruction.opcode != Opcodes.GOTO) reach(instruction.next, maxOf(level, ifNot))
            }

            is TableSwitchInsnNode -> (instruction.labels + instruction.dflt).forEach { reach(it, level) }

            is LookupSwitchInsnNode -> (instruction.labels + instruction.dflt).forEach { reach(it, level) }

            else -> if (instruction.opcode !in EXITS) reach(instruction.next, level)
        }
    }
    return levels
}

private val EXITS = (Opcodes.IRETURN..Opcodes.RETURN) + Opcodes.ATHROW

/** When the jump is taken, and when it is not. */
private fun levelsProvedBy(jump: JumpInsnNode): Pair<Int, Int> {
    val operands = generateSequence(jump.previous) { it.previous }.filter { it.opcode >= 0 }.take(2).toList()
    val level = (operands.getOrNull(0) as? IntInsnNode)?.operand
    val field = operands.getOrNull(1) as? FieldInsnNode
    if (level == null || field?.name != "SDK_INT") return 0 to 0
    return when (jump.opcode) {
        Opcodes.IF_ICMPGE, Opcodes.IF_ICMPEQ -> level to 0
        Opcodes.IF_ICMPGT -> level + 1 to 0
        Opcodes.IF_ICMPLT, Opcodes.IF_ICMPNE -> 0 to level
        Opcodes.IF_ICMPLE -> 0 to level + 1
        else -> 0 to 0
    }
}
