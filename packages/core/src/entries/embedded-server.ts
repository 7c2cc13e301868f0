// Not exported: `spawnDatabase` runs this file as the process of an embedded database.
import { serve } from '../spawn/embedded/serve.js'

serve()
