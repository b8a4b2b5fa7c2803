import shutil

from adapter_kit import Adapter
from engines import private_folder
from json_extract import Server

INVALID_PATH = 3143

# The build has made the data folder, which takes seconds.
folder = private_folder()
shutil.copytree("data", folder, dirs_exist_ok=True)
server = Server("mysqld", folder, syntax_errors=[INVALID_PATH])

adapter = Adapter(parse=server.parse, evaluate=server.evaluate, version=server.version)
