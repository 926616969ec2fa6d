package dev.linnet.tts.testing

import org.junit.runners.model.FrameworkMethod
import org.robolectric.RobolectricTestRunner
import org.robolectric.internal.bytecode.InstrumentationConfiguration

/** Every Robolectric test needs this runner: each SDK has a class loader, and a native library loads in only one. */
class LinnetTestRunner(testClass: Class<*>) : RobolectricTestRunner(testClass) {
    override fun createClassLoaderConfig(method: FrameworkMethod): InstrumentationConfiguration =
        InstrumentationConfiguration.Builder(super.createClassLoaderConfig(method))
            .doNotAcquirePackage("com.caoccao.javet.")
            .doNotAcquirePackage("ai.onnxruntime.")
            .build()
}
