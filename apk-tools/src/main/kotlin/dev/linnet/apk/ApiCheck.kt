package dev.linnet.apk

import org.objectweb.asm.ClassReader
import org.objectweb.asm.Handle
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.AbstractInsnNode
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.FieldInsnNode
import org.objectweb.asm.tree.InvokeDynamicInsnNode
import org.objectweb.asm.tree.LdcInsnNode
import org.objectweb.asm.tree.LineNumberNode
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.MethodNode
import org.objectweb.asm.tree.TypeInsnNode
import java.io.File

fun readClass(bytes: ByteArray) = ClassNode().also { ClassReader(bytes).accept(it, ClassReader.SKIP_FRAMES) }

fun readClasses(jar: File): List<ClassNode> = classFilesIn(jar.inputStream()).values.map(::readClass)

/**
 * Checks that whatever [ours] use is in the APK, or is public API on every Android version that can reach the use.
 * `@TargetApi` on a function or class passes that duty on to its callers.
 */
class ApiCheck(
    private val api: PublicApi,
    private val ours: List<ClassNode>,
    libraries: List<ClassNode>,
    private val minSdk: Int,
) {
    private data class Use(val owner: String, val member: String? = null) {
        override fun toString() = listOfNotNull(owner.replace('/', '.'), member).joinToString(".")
    }

    private val packaged = (libraries + ours).associateBy { it.name }

    fun problems(): List<String> = ours.flatMap { type ->
        val inherited = type.parents.mapNotNull { problem(Use(it), declaredLevel(type), type.name) }
        // D8 drops the method that would deserialize lambdas.
        inherited + type.methods.filter { it.name != "\$deserializeLambda\$" }.flatMap { problemsIn(type, it) }
    }.distinct()

    private fun problemsIn(type: ClassNode, method: MethodNode): List<String> {
        val levels = lowestLevels(method, declaredLevel(type, method))
        var line = 0
        return method.instructions.flatMap { instruction ->
            if (instruction is LineNumberNode) line = instruction.line
            val level = levels[instruction] ?: return@flatMap emptyList()
            usesOf(instruction).mapNotNull { problem(it, level, "${type.sourceFile}:$line (${method.name})") }
        }
    }

    private fun problem(use: Use, level: Int, place: String): String? {
        if (use.owner.startsWith("[")) return null
        val needed = neededLevel(use) ?: return "$place: $use is hidden, or is not on Android"
        return "$place: $use needs API $needed, but is reached on $level".takeIf { needed > level }
    }

    private fun usesOf(instruction: AbstractInsnNode): List<Use> = when (instruction) {
        is MethodInsnNode -> listOf(Use(instruction.owner, instruction.name + instruction.desc))
        is FieldInsnNode -> listOf(Use(instruction.owner, instruction.name))
        is TypeInsnNode -> listOf(Use(instruction.desc))
        is LdcInsnNode -> listOfNotNull((instruction.cst as? Type)?.let { Use(it.internalName) })
        is InvokeDynamicInsnNode -> usesOfLambda(instruction)
        else -> emptyList()
    }

    /** D8 replaces the bootstrap method, which leaves the interface and the function behind it. */
    private fun usesOfLambda(call: InvokeDynamicInsnNode): List<Use> =
        call.bsmArgs.filterIsInstance<Handle>().map { Use(it.owner, it.name + it.desc) } +
            Use(Type.getReturnType(call.desc).internalName)

    private fun neededLevel(use: Use): Int? {
        val (owner, member) = use
        val type = packaged[owner] ?: return platformLevel(owner, member)
        if (member == null || type.fields.any { it.name == member }) return declaredLevel(type)
        type.methods.find { it.name + it.desc == member }?.let { return declaredLevel(type, it) }
        return type.parents.mapNotNull { neededLevel(Use(it, member)) }.minOrNull()
    }

    private fun platformLevel(owner: String, member: String?): Int? {
        val ownerLevel = api.levelOf(owner)
        if (member == null || ownerLevel == null) return ownerLevel
        val ofEveryObject = member != "<init>()V" && api.levelOf("java/lang/Object", member) != null
        return if (ofEveryObject) ownerLevel else api.levelOf(owner, member)
    }

    /** Nested classes have the level of the class around them. */
    private fun declaredLevel(type: ClassNode): Int {
        val outer = packaged[type.name.substringBeforeLast('$', "")]
        return maxOf(targetApi(type.invisibleAnnotations), outer?.let(::declaredLevel) ?: minSdk)
    }

    /** The functions that the compiler makes for lambdas and default arguments have the level of their source. */
    private fun declaredLevel(type: ClassNode, method: MethodNode): Int {
        val isGenerated = method.access and (Opcodes.ACC_SYNTHETIC or Opcodes.ACC_PRIVATE) != 0 && '$' in method.name
        val sources = if (isGenerated) type.methods.filter { it.name in method.name.split('$') } else listOf(method)
        return maxOf(declaredLevel(type), sources.minOfOrNull { targetApi(it.invisibleAnnotations) } ?: 0)
    }

    private fun targetApi(annotations: List<AnnotationNode>?): Int =
        annotations?.find { it.desc == "Landroid/annotation/TargetApi;" }?.values?.last() as? Int ?: 0

    private val ClassNode.parents: List<String> get() = listOfNotNull(superName) + interfaces
}
